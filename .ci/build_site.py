"""Build the site into _docs/ with Quarto, and check its links and stored outputs."""

import json
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from html import unescape
from pathlib import Path
from urllib.parse import unquote, urlsplit

ROOT = Path(__file__).resolve().parents[1]
SITE = ROOT / "_docs"


def faults() -> Iterator[str]:
    """Internal links that lead nowhere, and outputs that show a local path or a traceback."""
    pages = {page: page.read_text(encoding="utf-8") for page in SITE.rglob("*.html")}
    if len(pages) < len([n for n in (ROOT / "nbs").rglob("*.ipynb") if ".ipynb_checkpoints" not in n.parts]):
        yield "some notebooks have no page"
    for page, text in pages.items():
        for link in re.findall(r'<(?:a|img|link|script)\b[^>]*? (?:href|src)="([^"]+)"', text):
            url = urlsplit(unescape(link))
            target = (page.parent / unquote(url.path)).resolve() if url.path else page
            if url.scheme or url.netloc:
                continue
            if not target.exists() or (url.fragment and f'id="{url.fragment}"' not in pages.get(target, "")):
                yield f"{page.relative_to(SITE)}: broken link {link}"
        prose = re.sub(r'"data:[^"]*"', "", text)
        for found in re.findall(r"/(?:tmp|home|root|Users)/\S+|site-packages|Traceback \(most", prose):
            yield f"{page.relative_to(SITE)}: shows {found}"
    for document in "README.md", "CONTRIBUTING.md":
        for link in re.findall(r"\]\((?!https?:)([^)#]+)", (ROOT / document).read_text(encoding="utf-8")):
            if not (ROOT / link).exists():
                yield f"{document}: broken link {link}"


def index_api() -> None:
    """Give each name on the API page its own entry in the search, where Quarto indexes only whole sections."""
    page = (SITE / "reference/api.html").read_text(encoding="utf-8")
    entries = []
    section = r'<section id="([^"]+)"[^>]*>\s*<h3[^>]*>(.*?)</h3>(.*?)</section>'
    for anchor, name, body in re.findall(section, page, re.S):
        link = f"reference/api.html#{anchor}"
        text = unescape(re.sub(r"<[^>]+>", "", body)).strip()
        entries.append({"objectID": link, "href": link, "title": name, "section": name, "text": text})
    index = SITE / "search.json"
    index.write_text(json.dumps(entries + json.loads(index.read_bytes())), encoding="utf-8")


def with_quarto() -> list[str]:
    """What to put before a command so that it finds Quarto. Micromamba installs that beside Python if need be."""
    if shutil.which("quarto"):
        return []
    if not shutil.which("micromamba"):
        sys.exit("The site needs Quarto. Install it, or install micromamba, which will fetch it.")
    if not (prefix := Path(sys.prefix, "quarto")).exists():
        subprocess.run(["micromamba", "create", "-qy", "-p", prefix, "-c", "conda-forge", "quarto"], check=True)
    return ["micromamba", "run", "-p", str(prefix)]


if __name__ == "__main__":
    shutil.rmtree(ROOT / "_proc", ignore_errors=True)
    command = [*with_quarto(), str(Path(sys.executable).with_name("nbdev-docs")), "--n-workers", "1"]
    subprocess.run(command, check=True, cwd=ROOT)
    index_api()
    if found := list(faults()):
        sys.exit("\n".join(found))
    print("The site is in _docs/, and its links are sound.")
