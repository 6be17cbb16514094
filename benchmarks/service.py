"""Starts PostgreSQL, two servers and two one-thread workers on loopback, for scale.py, and breaks them on demand."""
import json
import os
import re
import shutil
import socket
import subprocess
import time
from http.client import HTTPException
from pathlib import Path
from typing import Any
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

Json = Any
DIRECT = build_opener(ProxyHandler({}))


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


class Service:
    def __init__(self, program: str, folder: Path) -> None:
        self.program, self.folder, self.port = program, folder, free_port()
        self.tools = Path(os.environ.get("FTSCHED_POSTGRES") or max(Path("/usr/lib/postgresql").glob("*/bin")))
        self.database = f"postgres://ftsched@127.0.0.1:{self.port}/postgres"
        self.ports = [free_port(), free_port()]
        self.servers: list[subprocess.Popen[bytes]] = []
        self.workers: list[subprocess.Popen[bytes]] = []

    def __enter__(self) -> "Service":
        if os.geteuid() == 0:
            shutil.chown(self.folder, "postgres")
        self.postgres("initdb", "-D", "pg", "-U", "ftsched", "-A", "trust", "-E", "UTF8", "--no-sync")
        self.postgres("pg_ctl", "-D", "pg", "-l", "pg.log", "-o", f"-h 127.0.0.1 -p {self.port} -k {self.folder}", "start")
        try:
            for port in self.ports:
                self.servers.append(self.start("serve", "--port", str(port), "--data", str(self.folder / "data")))
                self.start_worker()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        for process in self.servers + self.workers:
            process.kill()
            process.wait()
        self.postgres("pg_ctl", "-D", "pg", "-m", "immediate", "stop")

    def postgres(self, tool: str, *arguments: str) -> str:
        user = "postgres" if os.geteuid() == 0 else None
        return subprocess.check_output([self.tools / tool, *arguments], cwd=self.folder, user=user, text=True)

    def sql(self, query: str) -> str:
        return self.postgres("psql", self.database, "-Atc", query).strip()

    def do(self, *arguments: str) -> None:
        subprocess.check_output([self.program, *arguments])

    def start(self, *arguments: str) -> subprocess.Popen[bytes]:
        with open(self.folder / "service.log", "ab") as log:
            process = subprocess.Popen([self.program, *arguments, "--database", self.database], stdout=subprocess.PIPE, stderr=log)
        if not (process.stdout and process.stdout.readline()):
            raise RuntimeError((self.folder / "service.log").read_text()[-2000:])
        return process

    def start_worker(self) -> None:
        self.workers.append(self.start("worker", "--threads", "1"))

    def kill_worker_of(self, run: int) -> None:
        name = self.sql(f"SELECT worker FROM runs WHERE id = {run}")
        (worker,) = (each for each in self.workers if f":{each.pid}:" in name)
        worker.kill()
        worker.wait()
        self.workers.remove(worker)

    def replace_worker(self) -> None:
        self.kill_worker_of(int(self.sql("SELECT id FROM runs ORDER BY turn DESC LIMIT 1")))
        self.start_worker()

    def replace_server(self) -> None:
        self.servers[0].kill()
        self.servers[0].wait()
        self.servers[0] = self.start("serve", "--port", str(self.ports[0]), "--data", str(self.folder / "data"))

    def restart_database(self) -> None:
        self.postgres("pg_ctl", "-D", "pg", "-l", "pg.log", "-m", "fast", "restart")

    def footprint(self) -> str:
        def megabytes(processes: list[subprocess.Popen[bytes]]) -> int:
            return max(int(re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{each.pid}/status").read_text())[0]) for each in processes) >> 10

        tables = "SELECT sum(pg_total_relation_size(relid)) / 1024 FROM pg_stat_user_tables WHERE schemaname = 'public'"
        return (f"a server had at most {megabytes(self.servers)} MiB, a worker {megabytes(self.workers)} MiB, "
                f"and the tables {float(self.sql(tables)):.0f} KiB")

    def fetch(self, path: str, body: bytes | None = None, server: int = 0) -> bytes:
        """As a load balancer would, it tries the other server when one is away."""
        headers = {"Content-Type": "application/json", "If-Match": "*"}
        for attempt in range(600):
            try:
                with DIRECT.open(Request(f"http://127.0.0.1:{self.ports[(server + attempt) % 2]}{path}", body, headers)) as response:
                    return response.read()
            except HTTPError as error:
                if error.code != 503:
                    raise RuntimeError(f"{path}: {error.read().decode()}") from error
            except (OSError, HTTPException):
                pass
            time.sleep(0.1)
        raise TimeoutError(path)

    def api(self, path: str, body: Json = None, server: int = 0) -> Json:
        return json.loads(self.fetch(f"/api/v1/{path}", None if body is None else json.dumps(body).encode(), server))
