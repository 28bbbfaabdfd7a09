"""Prints the import edges inside a package as JSON, found by Python's own compiler and path finder.

Usage: python3 python-edges.py ROOT. No code of the package is run.
"""

import dis
import json
import sys
from importlib.machinery import PathFinder
from importlib.util import resolve_name
from pathlib import Path

root = Path(sys.argv[1])


def file_of(module):
    search, spec = [str(root)], None
    for part in module.split("."):
        spec = PathFinder.find_spec(part, search)
        if spec is None:
            return None
        search = list(spec.submodule_search_locations or [])
    return spec.origin if (spec.origin or "").endswith(".py") else None


def imports_in(code):
    steps = [step for step in dis.get_instructions(code) if step.opname != "EXTENDED_ARG"]
    for at, step in enumerate(steps):
        if step.opname == "IMPORT_NAME":
            yield "." * steps[at - 2].argval + step.argval, steps[at - 1].argval or ()
    for constant in code.co_consts:
        if hasattr(constant, "co_code"):
            yield from imports_in(constant)


edges = set()
for path in root.rglob("*.py"):
    importer = path.relative_to(root)
    for written, names in imports_in(compile(path.read_bytes(), str(path), "exec")):
        module = resolve_name(written, ".".join(importer.parts[:-1]))
        for target in filter(None, map(file_of, [module, *(f"{module}.{name}" for name in names)])):
            edges.add((importer.as_posix(), Path(target).relative_to(root).as_posix()))
print(json.dumps(sorted(edges)))
