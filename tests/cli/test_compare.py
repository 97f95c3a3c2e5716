import csv
import json
import subprocess
import sys
from statistics import fmean

import pytest

from support import antlane, run, trips


def test_a_comparison_pairs_the_same_demand(busy, out, tmp_path):
    done = antlane(
        "compare", busy, "--controllers", "native,actuated,acs", "--seeds", 2, "--out", out, "--json"
    )
    assert done.returncode == 0, done.stderr
    result = json.loads(done.stdout)
    with (out / "runs.csv").open() as stream:
        rows = {(row["controller"], int(row["seed"])): row for row in csv.DictReader(stream)}
    assert len(rows) == 6 and {(row["scenario"], row["status"]) for row in rows.values()} == {
        ("test", "done")
    }
    gains = [float(rows["acs", seed]["delay_s"]) - float(rows["native", seed]["delay_s"]) for seed in (1, 2)]
    assert result["differences"]["acs"]["delay_s"]["mean"] == pytest.approx(fmean(gains))
    assert result["verdict"][-1] in (out / "report.html").read_text()

    def demand(name):
        return sorted((trip["id"], trip["speedFactor"]) for trip in trips(out / "runs" / name))

    assert demand("native-seed1") == demand("actuated-seed1") == demand("acs-seed1") != demand("acs-seed2")
    assert run(busy, "acs", tmp_path / "alone", "--seed", 2)["delay_s"] == float(rows["acs", 2]["delay_s"])


def test_the_demo_ends_with_the_reports_path(tmp_path):
    done = antlane("demo", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    [report] = tmp_path.glob("results/*/report.html")
    assert done.stdout.splitlines()[-1] == f"Report: {report}"
    assert "person delay" in done.stdout and "Run 20 of 20" in done.stderr


def test_inspect_shows_stages_clearances_and_crossings():
    [signal] = json.loads(antlane("inspect", "intersection", "--json").stdout)["signals"]
    assert (signal["links"][0]["amber_s"], signal["links"][4]["crossing_s"]) == (2, 9)
    text = antlane("inspect", "intersection").stdout
    assert "GrGrrGrG" in text and "lane NC_1" in text and "(6.4 m)" in text


def test_list_shows_what_can_be_named():
    listed = json.loads(antlane("list", "--json").stdout)
    assert {"native", "actuated", "delay-based", "max-pressure", "acs"} <= set(listed["controllers"])
    assert listed["settings"]["acs.ants"]["default"] == 10
    assert "intersection" in antlane("list").stdout


def test_help_imports_no_heavy_library():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "antlane", "--help"], capture_output=True, text=True
    )
    assert "compare" in done.stdout
    assert [name for name in ("numba", "numpy", "matplotlib", "libsumo") if name in done.stderr] == []
