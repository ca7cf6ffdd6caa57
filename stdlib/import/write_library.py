"""Writes components.yaml and kij.yaml. Run it with the packages of requirements.txt installed."""

import json
from collections import Counter
from pathlib import Path

import components
import names
import pairs

STDLIB = Path(__file__).parent.parent
HEADER = "# Written by import/write_library.py. README.md gives the units, sources and terms.\n"


def entry(record: components.Record, formula_is_unique: bool) -> str:
    """One component. The binary finds it by its first line alone, and parses only what it found."""
    assert record.curve is not None
    fit = components.fitted(record.curve)
    if fit.worst_miss > 0.02:
        print(f"{record.name}: the cp fit misses by {fit.worst_miss:.1%}")
    known_as = [record.name, *names.aliases(record.name), record.formula if formula_is_unique else None, record.cas]
    by_source: dict[str, list[str]] = {}
    for key, source in {**record.sources, "cp": record.curve.source}.items():
        by_source.setdefault(source, []).append(key)
    lines = [f"- names: {json.dumps(list(dict.fromkeys(name for name in known_as if name)))}"]
    lines += [f'  {key}: "{value}"' for key, value in (("formula", record.formula), ("cas", record.cas)) if value]
    lines.append(f"  family: {record.family()}")
    lines.append("  constants: { " + ", ".join(f"{key}: {value:.8g}" for key, value in record.values.items()) + " }")
    modes = json.dumps(fit.modes)
    lines.append(f"  cp: {{ constant: {fit.constant}, modes: {modes}, range: [{fit.low:.0f}, {fit.high:.0f}] }}")
    sources = ", ".join(f"{source}: [{', '.join(keys)}]" for source, keys in by_source.items())
    lines.append(f"  sources: {{ {sources} }}")
    return "\n".join(lines) + "\n"


def main() -> None:
    records = components.gather()
    formulas = Counter(record.formula for record in records)
    entries = [entry(record, formulas[record.formula] == 1) for record in records]
    (STDLIB / "components.yaml").write_text(HEADER + "".join(entries))
    rows = sorted((sorted(pair), value, source) for pair, (value, source) in pairs.gather(records).items())
    lines = [f"- {{ pair: {json.dumps(pair)}, kij: {value}, source: {source} }}\n" for pair, value, source in rows]
    (STDLIB / "kij.yaml").write_text(HEADER + "".join(lines))


if __name__ == "__main__":
    main()
