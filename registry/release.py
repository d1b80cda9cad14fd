"""Describes and packs the Windows product. native/build.sh runs it.

release.py manifest FOLDER VERSION   writes FOLDER/manifest.tsv, which `fugax doctor` checks
release.py zip FOLDER VERSION        writes the zip beside the folder
release.py installer FOLDER VERSION  writes the installer beside the folder; needs NSIS
"""

import functools
import json
import re
import subprocess
import sys
import tempfile
import time
import zipfile
import zlib
from pathlib import Path
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parent
KINDS = ("SERVED", "OWNED", "VALUE", "SHARED")
FOLDER = "<folder>"  # Stands for where the product is installed.
LIBRARY = FOLDER + "\\fugax.dll"  # In the 32-bit view, readers put x86\fugax.dll in its place.


def registry_rows(version: str) -> list[list[str]]:
    """The rows of keys.inc, each as its macro's name and arguments."""
    macros = {
        "VERSION": json.dumps(version),
        "DLL_PATH": json.dumps(LIBRARY),
        "HELP_PATH": json.dumps(FOLDER + "\\docs\\cape-open.md"),
    }
    command = ["x86_64-w64-mingw32-gcc", "-E", "-P", "-x", "c", str(HERE / "keys.inc")]
    command += [f"-D{name}={value}" for name, value in macros.items()]
    text = subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout
    rows: list[list[str]] = []
    for token in re.findall(r'"(?:[^"\\]|\\.)*"|\w+|\S', text):
        if token in KINDS:
            rows.append([token])
        elif token in ("(", ","):
            rows[-1].append("")
        elif token.startswith('"'):
            rows[-1][-1] += json.loads(token)
        elif token != ")":
            sys.exit(f"registry/keys.inc has {token}, which registry/release.py does not know.")
    return rows


def files_in(product: Path) -> list[Path]:
    return sorted(path for path in product.rglob("*") if path.is_file())


def windows_name(path: Path, product: Path) -> str:
    return "\\".join(path.relative_to(product).parts)


def write_manifest(product: Path, version: str) -> None:
    rows = [["VERSION", version], *registry_rows(version)]
    for path in files_in(product):
        rows.append(["FILE", windows_name(path, product), f"{zlib.crc32(path.read_bytes()):x}"])
    lines = "".join("\t".join(row) + "\n" for row in rows)
    (product / "manifest.tsv").write_text(lines, encoding="utf-8")


@functools.cache
def release_time() -> tuple[int, int, int, int, int, int]:
    """The date that Maven gives the entries of the jars."""
    text = ElementTree.parse(HERE.parent / "pom.xml").findtext(
        ".//{*}project.build.outputTimestamp"
    )
    return time.strptime(text or "", "%Y-%m-%dT%H:%M:%SZ")[:6]


def write_zip(product: Path, version: str) -> None:
    target = product.with_name(f"fugax-{version}-windows-x64.zip")
    draft = target.with_suffix(".part")
    with zipfile.ZipFile(draft, "w") as archive:
        for path in files_in(product):
            # With one date and one mode for all, every build gives the same bytes.
            entry = zipfile.ZipInfo(f"fugax-{version}/{path.relative_to(product)}", release_time())
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)
    draft.replace(target)


def nsis_text(text: str) -> str:
    escaped = text.replace("$", "$$").replace('"', '$\\"')
    return '"' + escaped.replace(LIBRARY, "$Library").replace(FOLDER, "$INSTDIR") + '"'


def nsis_macro(name: str, rows: list[list[str]]) -> str:
    """A macro that hands each row to another macro, whose name it takes as its argument."""
    calls = ["  !insertmacro ${each} " + " ".join(map(nsis_text, row)) + "\n" for row in rows]
    return f"!macro {name} each\n{''.join(calls)}!macroend\n"


def write_installer(product: Path, version: str) -> None:
    rows = registry_rows(version)
    tables = {kind: [row[1:] for row in rows if row[0] == kind] for kind in KINDS}
    tables["FILE"] = [[windows_name(path, product)] for path in files_in(product)]
    deepest_first = sorted((path for path in product.rglob("*") if path.is_dir()), reverse=True)
    tables["FOLDER"] = [[windows_name(path, product)] for path in deepest_first]
    target = product.with_name(f"fugax-{version}-setup.exe")
    draft = target.with_suffix(".part")
    with tempfile.TemporaryDirectory() as scratch:
        lists = Path(scratch, "lists.nsh")
        macros = [nsis_macro("EACH_" + kind, table) for kind, table in tables.items()]
        lists.write_text("".join(macros), encoding="utf-8")
        defines = {
            "VERSION": version,
            "NUMBERS": ".".join([*re.findall(r"\d+", version), "0", "0", "0"][:4]),
            "CLSID": next(row[2] for row in rows if row[0] == "SERVED"),
            "KILOBYTES": sum(path.stat().st_size for path in files_in(product)) // 1024,
            "PRODUCT": product,
            "LISTS": lists,
            "OUTPUT": draft,
        }
        command = ["makensis", "-V2", "-WX", "-INPUTCHARSET", "UTF8"]
        command += [f"-D{name}={value}" for name, value in defines.items()]
        subprocess.run([*command, str(HERE / "installer.nsi")], check=True)
    draft.replace(target)


def main() -> None:
    jobs = {"manifest": write_manifest, "zip": write_zip, "installer": write_installer}
    match sys.argv[1:]:
        case [job, folder, version] if job in jobs:
            jobs[job](Path(folder).resolve(), version)
        case _:
            sys.exit(__doc__)


if __name__ == "__main__":
    main()
