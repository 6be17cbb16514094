// Shows one day's sheet at a time, and prints the chosen ones.
const sheets = all(".sheet");
const dayChoice = document.querySelector("#sheets select");

function showSheet() {
  sheets.forEach((sheet, index) => sheet.classList.toggle("shown", index === dayChoice.selectedIndex));
}

// A reload may restore the choice.
addEventListener("pageshow", showSheet);
dayChoice?.addEventListener("change", showSheet);
for (const button of all("[data-print]")) {
  button.addEventListener("click", () => {
    const shown = sheets[dayChoice.selectedIndex];
    const isPrinted = {
      day: sheet => sheet === shown,
      week: sheet => sheet.dataset.week === shown.dataset.week,
      all: () => true,
    }[button.dataset.print];
    for (const sheet of sheets) sheet.classList.toggle("printed", isPrinted(sheet));
    document.body.classList.add("sheets-only");
    print();
  });
}
addEventListener("afterprint", () => document.body.classList.remove("sheets-only"));
