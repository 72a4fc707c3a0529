"""Runs the tiles of `manyfaces all` or `manyfaces at` on Spark.

The command plans the tiles and writes the result. In between, Spark brings each tile's chunks together and pipes
them through the same command, level by level. packages/tiles/src/exchange.ts describes the lines that they exchange.
"""

import argparse
import json
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

from pyspark import SparkConf, SparkContext, SparkFiles

# Each task starts Node once, so a large job gives it several tiles.
MOST_TASKS = 20000


def run_level(context, lines, numbers, program, folder):
    """Pipes the chunks of the tiles with these numbers, and saves all that comes out in the order of the tiles."""
    first, count = numbers[0], len(numbers)
    tasks = min(count, MOST_TASKS)

    def pipe(keyed):
        command = [*program, "tile", SparkFiles.get("plan.json")]
        return piped(command, (line for _, line in keyed))

    (lines.filter(lambda line: line.split("\t", 2)[1] == "chunk")
        .keyBy(lambda line: int(line.split("\t", 1)[0]))
        .repartitionAndSortWithinPartitions(tasks, lambda tile: (tile - first) * tasks // count)
        .mapPartitions(pipe)
        .saveAsTextFile(folder.as_uri()))
    return context.textFile(folder.as_uri())


def piped(command, lines):
    """As RDD.pipe, but a failure carries what the command said, and its arguments are known only on the executor."""
    with tempfile.TemporaryFile("w+") as given, tempfile.TemporaryFile("w+") as said:
        given.writelines(line + "\n" for line in lines)
        given.seek(0)
        with subprocess.Popen(command, stdin=given, stdout=subprocess.PIPE, stderr=said, text=True) as child:
            yield from (line.rstrip("\n") for line in child.stdout)
        said.seek(0)
        if child.returncode != 0:
            raise RuntimeError(f"{shlex.join(command)} ended with {child.returncode}: {said.read()}")


def run_plan(work, program):
    tiles = json.loads((work / "plan.json").read_text())["tiles"]
    with SparkContext(conf=SparkConf().setAppName("manyfaces")) as context:
        context.addFile((work / "plan.json").as_uri())
        lines = context.textFile((work / "input").as_uri())
        for level in range(tiles[-1]["level"] + 1):
            numbers = [tile["number"] for tile in tiles if tile["level"] == level]
            lines = run_level(context, lines, numbers, program, work / f"level-{level}")


def main():
    parser = argparse.ArgumentParser(allow_abbrev=False)
    parser.add_argument("--program", type=json.loads, required=True, help="the command, as a JSON list")
    parser.add_argument("--arguments", type=json.loads, required=True, help="its arguments, as a JSON list")
    parser.add_argument("--executor-command", type=shlex.split, help="the command on executors, if it differs")
    parser.add_argument("--scratch", required=True, help="a folder that the executors see too")
    options = parser.parse_args()
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))
    work = Path(tempfile.mkdtemp(prefix="manyfaces-spark-", dir=options.scratch)).resolve()
    try:
        command = [*options.program, *options.arguments, "--exchange", str(work)]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as job:
            # The command says when it has planned, and then waits to be told that the tiles are done.
            if job.stdout.readline() == "planned\n":
                run_plan(work, options.executor_command or options.program)
                job.communicate("done\n")
        return job.returncode
    finally:
        shutil.rmtree(work, ignore_errors=True)


if __name__ == "__main__":
    sys.exit(main())
