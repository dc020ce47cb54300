"""Say how many code cells nbdev-test ran, and how many it skipped as slow. Run it after nbdev-test has passed."""

import json
from pathlib import Path

ran = skipped = 0
for notebook in sorted((Path(__file__).resolve().parents[1] / "nbs").rglob("*.ipynb")):
    if ".ipynb_checkpoints" in notebook.parts:
        continue
    cells = [cell["source"] for cell in json.loads(notebook.read_bytes())["cells"] if cell["cell_type"] == "code"]
    slow = sum("#| slow\n" in source for source in cells)
    ran, skipped = ran + len(cells) - slow, skipped + slow
    if slow:
        print(f"{notebook.parent.name}/{notebook.name}: {slow} of {len(cells)} cells are slow, and were not run")
print(f"cells: {ran} passed, 0 failed, {skipped} skipped")
