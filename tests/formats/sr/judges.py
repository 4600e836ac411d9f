"""What other software makes of a report."""

import json
import subprocess
import sys
from pathlib import Path

import highdicom
import pydicom

from support import shared, tool, unavailable


def run(*command):
    done = subprocess.run(command, capture_output=True, text=True, errors="replace")
    return done.returncode, done.stdout + done.stderr


def complaints(path):
    """The errors of dciodvfy and DCMTK."""
    found = [line for line in run(tool("dciodvfy"), path)[1].splitlines() if line.startswith("Error")]
    status, output = run(tool("dsrdump"), path)
    found += [line for line in output.splitlines() if line.startswith(("E:", "F:")) or "violates" in line]
    return found + [f"dsrdump exits with {status}"] * bool(status)


def pixelmed_errors(path):
    jar = next(Path("/usr/share/java").glob("pixelmed.jar"), None) or unavailable("needs Debian's libpixelmed-java")
    limits = [f"-Djdk.xml.xpath{name}Limit=0" for name in ("ExprOp", "ExprGrp", "TotalOp")]
    _, output = run(tool("java"), "-Xss16m", *limits, "-cp", jar, "com.pixelmed.validate.DicomSRValidator", path)
    assert "Root Template Validation Complete" in output
    return [line for line in output.splitlines() if line.startswith("Error")]


def dcmqi_values(path):
    out = path.with_suffix(".json")
    run(Path(sys.executable).with_name("tid1500reader"), "--inputDICOM", path, "--outputMetadata", out)
    groups = json.loads(out.read_text()).get("Measurements") or []
    return sorted(float(item["value"]) for group in groups for item in group.get("measurementItems") or ())


def highdicom_groups(path):
    report = pydicom.dcmread(path)
    for template in report.ContentTemplateSequence:  # early versions of highdicom wrote TID1500
        template.TemplateIdentifier = template.TemplateIdentifier.removeprefix("TID")
    content = highdicom.sr.MeasurementReport.from_sequence([report])
    return {
        "image": content.get_image_measurement_groups(),
        "planar": content.get_planar_roi_measurement_groups(),
        "volumetric": content.get_volumetric_roi_measurement_groups(),
    }


def ohif_tools(*paths):
    """For each report, the tools that OHIF's adapter makes."""
    tool("node")
    done = subprocess.run([shared("tools/ohif/hydrate"), *paths], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr[-2000:]
    return [json.loads(line)["tools"] for line in done.stdout.splitlines()]
