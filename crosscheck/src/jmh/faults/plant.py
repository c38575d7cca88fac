#!/usr/bin/env python3
"""Plant single faults in right programs, and count how often `explain` shows the planted line.

    plant.py LAUNCHER SEED FAULTS_PER_PROGRAM FOLDER

A fault is one of the changes below, at a place that is drawn evenly from all the places where one
applies. A program that no longer compiles, or in which `fuzz` finds nothing, is passed over. The
folder keeps each program and its finding.
"""
import json
import random
import re
import subprocess
import sys
from pathlib import Path

PROGRAMS = {
    "edges.cpp": ("union", "1..6"),
    "clip.cpp": ("intersection", "2..4"),
    "Stripes.java": ("union", "1..6"),
    "Hull.java": ("intersection", "2"),
}
OPERAND = r"(?:[^\s()&|;]|\((?:[^()]|\([^()]*\))*\)| (?![&|?]))+"
CHANGES = [
    ("comparison", " < ", [" <= ", " > "]),
    ("comparison", " <= ", [" < ", " >= "]),
    ("comparison", " > ", [" >= ", " < "]),
    ("comparison", " >= ", [" > ", " <= "]),
    ("comparison", " == ", [" != ", " <= "]),
    ("comparison", " != ", [" == ", " > "]),
    ("condition", " && ", [" || "]),
    ("condition", r" \|\| ", [" && "]),
    ("condition", rf" (?:&&|\|\|) {OPERAND}", [""]),
    ("constant", r"(?<=[=<>] )\d\b(?!\.)", ["0", "1", "2"]),
    ("arithmetic", r" \+ ", [" - "]),
    ("arithmetic", " - ", [" + "]),
    ("arithmetic", r"\bmin\(", ["max("]),
    ("arithmetic", r"\bmax\(", ["min("]),
]


def faults(lines):
    for number, line in enumerate(lines, 1):
        for kind, pattern, others in CHANGES if line.startswith("  ") else []:
            for found in re.finditer(pattern, line):
                for other in others:
                    if other != found.group():
                        yield number, kind, line[: found.start()] + other + line[found.end() :]


def run(launcher, *words):
    done = subprocess.run([launcher, *map(str, words), "--json"], capture_output=True, text=True)
    return json.loads(done.stdout) if done.returncode in (0, 1) else None


def solver(source):
    return ["--source", source, "--op", PROGRAMS[source.name][0], "--tolerance", "1e-6", "--timeout", 2]


def fuzz(launcher, source, seed, folder):
    limits = ["--integer", "--range", "0..20", "--shapes", PROGRAMS[source.name][1]]
    stop = ["--cases", 1000, "--max-failures", 1, "--threads", 1]
    return run(launcher, "fuzz", *solver(source), *limits, *stop, "--seed", seed, "--out", folder)


def main(launcher, seed, wanted, folder):
    results = []
    for name in PROGRAMS:
        right = Path(__file__).with_name(name)
        if fuzz(launcher, right, seed, folder / "right")["findings"]:
            sys.exit(f"{name} is not right")
        lines = right.read_text().splitlines()
        order = list(faults(lines))
        random.Random(f"{seed} {name}").shuffle(order)
        goal = len(results) + wanted
        for index, (number, kind, changed) in enumerate(order):
            source = folder / f"{right.stem}-{index}" / name
            source.parent.mkdir(parents=True, exist_ok=True)
            source.write_text("\n".join(lines[: number - 1] + [changed] + lines[number:]) + "\n")
            summary = fuzz(launcher, source, seed, source.parent)
            if not summary or not summary["findings"]:
                continue
            report = run(launcher, "explain", *solver(source), summary["findings"][0]["file"])
            shown = [int(place["line"]) for place in report["lines"] + report["suspects"]][:3]
            results.append((kind, number in shown))
            print(source, number, kind, report["cause"], shown, number in shown, changed.strip(), sep="\t", flush=True)
            if len(results) == goal:
                break
    for kind in sorted({kind for kind, _ in results}):
        hits = [hit for each, hit in results if each == kind]
        print(f"{kind}: {sum(hits)} of {len(hits)}")
    print(f"all: {sum(hit for _, hit in results)} of {len(results)}")


if __name__ == "__main__":
    if len(sys.argv) != 5:
        sys.exit(__doc__)
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]), Path(sys.argv[4]))
