using FtSched.Office.Csv;

namespace FtSched.Office.Tests;

public class EncodingTests
{
    [Theory]
    [InlineData("1252 850 437 10000", "Hélène Lefèvre;François Noël")]
    [InlineData("1252 850 10000", "Jürgen Weiß;Björn Köhler")]
    [InlineData("1252 850 10000", "José Muñoz;Íñigo Peña;João Gonçalves")]
    [InlineData("1252 850 10000", "Søren Kjær;Åsa Lindström;Irène")]
    [InlineData("1252 850 10000", "Zoé")]
    [InlineData("1252", "Niccolò;Þórður;120 €;l’armoire;20 m²;n° 4")]
    [InlineData("28605", "Benoît Lecœur;120 €")]
    [InlineData("1250 28592 852 10029", "Paweł Dąbrowski;Małgorzata Świątek")]
    [InlineData("1250 28592 852", "Jiří Dvořák;Tomáš Černý;Zdeněk")]
    [InlineData("1250 852", "Győző Szűcs;Gergő")]
    [InlineData("1250", "Ivan Kovačić;Đuro Perić")]
    [InlineData("1250", "Ştefan Ţurcanu;Mădălina")]
    [InlineData("1254 857", "Ayşe Yıldız;İbrahim Doğan")]
    [InlineData("1257 775", "Jānis Bērziņš;Līga Kalniņa")]
    [InlineData("1257", "Rūta Žukauskienė;Kęstutis")]
    [InlineData("1251 20866 866 28595 10007", "Сергей Кузнецов;Наталья Яковлева")]
    [InlineData("1251 21866", "Олексій Їжак;Євген Шевченко")]
    [InlineData("1253 28597 737", "Γιώργος Παπαδόπουλος;Ελένη Άννα")]
    [InlineData("1255", "דוד כהן;מרים לוי")]
    [InlineData("1256", "محمد علي;فاطمة حسن")]
    [InlineData("874", "สมชาย ใจดี;วิชัย ศรีสุข")]
    [InlineData("932 51932", "鈴木 一郎;高橋 さくら")]
    [InlineData("936", "张伟;王芳;刘建国")]
    [InlineData("950", "陳志明;林淑芬;黃俊傑")]
    [InlineData("949", "김민준;이서연;박지훈")]
    public void A_few_names_tell_the_code_page(string codePages, string names)
    {
        string text = $"Name;fibre\r\n{names.Replace(";", ";1\r\n")};2";

        var read = codePages.Split(' ').Select(page => new CsvDecoder([], _ => []).Decode(Encode(text, page), null));

        Assert.All(read, each => Assert.Equal(text, each.Text));
        Assert.All(read, each => Assert.Contains("--encoding", each.Notice));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16le")]
    [InlineData("utf-16be")]
    public void Unicode_needs_no_mark_and_no_notice(string encoding)
    {
        string text = "Name\n" + string.Concat(Enumerable.Repeat("Александра Константинопольская\n", 20));

        Assert.Equal((text, null), new CsvDecoder([], _ => []).Decode(Encode(text, encoding), null));
    }

    [Fact]
    public void The_files_of_a_folder_read_alike()
    {
        var plan = new Plan().WithWork("A,Wymiana złącza światłowodu,1:30,1,,,") with
        {
            Technicians = "Name,fibre\nKęsy,1",
        };
        var files = plan.Files.ToDictionary(file => file.Key, file => Encode(Plan.Text(file.Value), "1250"));

        Assert.Equal(Plan.Dump(plan.Read()), Plan.Dump(CsvFormat.ReadProblem(files, "plan")));
    }

    [Fact]
    public void An_error_comes_with_the_encoding_that_was_assumed()
    {
        var files = new Plan().Files;
        files["technicians.csv"] = Encode("Name,fibre,copper\nZoé,très bon,3", "1252");

        var error = Assert.Throws<TableException>(() => CsvFormat.ReadProblem(files, "plan"));

        Assert.Contains("windows-1252 was assumed", error.Message);
    }

    [Fact]
    public void The_given_encoding_counts_except_in_files_that_are_plainly_unicode()
    {
        var files = new Plan().Files;
        files["technicians.csv"] = Encode("Name,fibre,copper\nSřren,3,3", "cp1250");
        var options = new ReadOptions { Encoding = EncodingNames.Find("Windows-1250") };

        var problem = CsvFormat.LoadProblem(files, "plan", options).Problem;

        Assert.Equal(("Sřren", "Épissure"), (problem.Technicians[0].Name, problem.Interventions[0].Name));
    }

    [Theory]
    [InlineData("ISO_8859-2", 28592)]
    [InlineData("latin1", 28591)]
    [InlineData("mac_roman", 10000)]
    [InlineData("Shift_JIS", 932)]
    [InlineData("gbk", 936)]
    [InlineData("utf8", 65001)]
    [InlineData("klingon", null)]
    [InlineData("99999", null)]
    [InlineData("utf-7", null)]
    public void Encodings_are_found_by_their_usual_names(string name, int? codePage) =>
        Assert.Equal(codePage, EncodingNames.Find(name)?.CodePage);

    [Fact]
    public void Composed_and_decomposed_names_are_the_same()
    {
        var plan = new Plan { Technicians = "Name,fibre,copper\nNguye\u0302\u0303n,3,3\nYann,1,1" };

        Assert.Equal("Nguy\u1EC5n", plan.Read().Technicians[0].Name);
    }

    [Fact]
    public void What_exporters_write_for_excel_reads_as_excel_shows_it()
    {
        var plan = new Plan
        {
            Interventions = "sep=;\nId;Duration;Priority;Needs\n=\"007\";1:00;1;\n\"=\"\"008\"\"\";1:00;1;",
        };

        Assert.Equal(["007", "008"], plan.Read().Interventions.Select(each => each.Reference));
    }

    private static byte[] Encode(string text, string encoding) => EncodingNames.Find(encoding)!.GetBytes(text);
}
