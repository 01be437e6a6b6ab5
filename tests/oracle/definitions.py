"""`python3 definitions.py FOLDER`: where jedi says that names are defined. Places travel as JSON, a line each."""

import json
import sys
from pathlib import Path

import jedi

folder = Path(sys.argv[1]).resolve()
roots = [folder.parent] if (folder / "__init__.py").exists() else [folder, folder / "src"]
project = jedi.Project(roots[0], added_sys_path=[str(root) for root in roots])


def place_of(name):
    """[path, line, type], or None outside the folder. A module has line 0."""
    path = name.module_path and Path(name.module_path).resolve()
    if path is None or folder not in path.parents:
        return None
    is_module = name.type == "module" and name.column == 0 and name.line == 1
    return [str(path.relative_to(folder)), 0 if is_module else name.line, name.type]


for question in sys.stdin:
    path, places = json.loads(question)
    script = jedi.Script(path=folder / path, project=project)
    answers = []
    for line, column in places:
        try:
            answers.append([place_of(name) for name in script.goto(line, column, follow_imports=True)])
        except Exception:
            answers.append([])
    print(json.dumps(answers))
