"""Past a limit, the real command refuses a file clearly, with little memory and time, and reads the next."""

import base64
import bz2
import gzip
import io
import struct
import subprocess
import sys
import zipfile
import zlib

import pytest

from aimgraph.base.namespaces import AIM, RDF
from support import annotation, calculation, calculations, code, collection

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="other systems do not enforce a cap on memory")

MB = 2**20
DEEP = 100_000
TURTLE = f"@prefix aim: <{AIM}> . @prefix : <urn:x:> . :d a aim:ImageAnnotationCollection ; "
XML = b"<ImageAnnotationCollection>"


def gzipped(head, megabytes, filler=b" "):
    return gzip.compress(head) + gzip.compress(filler * MB) * megabytes


def deflated(megabytes):
    """A block that is flushed in full can be repeated, which is much quicker than packing it all."""
    packer = zlib.compressobj(wbits=-zlib.MAX_WBITS)
    return (packer.compress(bytes(MB)) + packer.flush(zlib.Z_FULL_FLUSH)) * megabytes + packer.flush()


def zipped(data, depth=1, copies=1, claimed=None):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for number in range(copies):
            archive.writestr(f"{number}.xml", data)
            archive.infolist()[-1].file_size = claimed or len(data)
    return zipped(out.getvalue(), depth - 1) if depth > 1 else out.getvalue()


def element(group, number, value):
    return struct.pack("<HHI", group, number, len(value)) + value


def dicom(body, syntax=b"1.2.840.10008.1.2\0"):
    return bytes(128) + b"DICM" + struct.pack("<HH2sH", 2, 0x10, b"UI", len(syntax)) + syntax + body


def nested_report(depth):
    opening = struct.pack("<HHIHHI", 0x40, 0xA730, 2**32 - 1, 0xFFFE, 0xE000, 2**32 - 1)
    closing = element(0xFFFE, 0xE00D, b"") + element(0xFFFE, 0xE0DD, b"")
    return dicom(element(0x40, 0xA040, b"CONTAINER ") + opening * depth + closing * depth)


def compressed_result(data):
    methods = code("base64", tag="encoding") + code("deflate", tag="compression")
    return collection(annotation(calculations(calculation(value=base64.b64encode(data).decode(), more=methods))))


def rdf_xml(body, doctype=""):
    return f'{doctype}<r:RDF xmlns:r="{RDF}" xmlns:x="urn:x:"><r:Description>{body}</r:Description></r:RDF>'


def laughs():
    levels = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
    return f'<!DOCTYPE x [<!ENTITY e0 "ha">{levels}]>'


CASES = {
    "gzip": (lambda: gzipped(XML, 3000), "limit of 256 MB"),
    "deflated DICOM": (lambda: dicom(deflated(3000), b"1.2.840.10008.1.2.1.99"), "limit of 256 MB"),
    "zip member": (lambda: zipped(XML, claimed=2**31), "more than 1000 times"),
    "zip members together": (lambda: zipped(zipped(XML, copies=50, claimed=200 * MB)), "more than 1000 times"),
    "zip nesting": (lambda: zipped(XML, depth=4), "more than 3 deep"),
    "XML nesting": (lambda: XML + b"<a>" * DEEP, "more than 256 deep"),
    "XML value": (lambda: gzipped(XML + b"<a>", 11, b"x"), "limit of 10 MB"),
    "XML entities": (lambda: laughs() + "<ImageAnnotationCollection a='&e10;'/>", "entit"),
    "JSON nesting": (lambda: '{"ImageAnnotationCollection":' + '{"a":' * 300 + "1" + "}" * 301, "more than 256 deep"),
    "JSON lists": (lambda: '{"ImageAnnotationCollection":{"a":' + "[" * DEEP + "]" * DEEP + "}}", "more than 256 deep"),
    "Turtle triple terms": (lambda: TURTLE + ":p " + "<<( :s :p " * DEEP + ":o" + " )>>" * DEEP + ".", "deep"),
    "Turtle value": (lambda: gzipped(TURTLE.encode() + b':p "', 3000), "limit of 16 MB"),
    "JSON-LD nesting": (lambda: '{"@id":"urn:x:d",' + '"urn:x:p":{' * DEEP + "}" * DEEP + "}", "more than 256 deep"),
    "RDF/XML nesting": (lambda: rdf_xml("<x:p><r:Description>" * DEEP + "</r:Description></x:p>" * DEEP), "deep"),
    "RDF/XML value": (lambda: gzipped(rdf_xml("<x:p>|").partition("|")[0].encode(), 3000), "limit of 16 MB"),
    "JSON-LD value": (lambda: gzipped(b'{"@id":"', 3000), "limit of 16 MB"),
    "RDF/XML entities": (lambda: rdf_xml("<x:p>&e10;</x:p>", laughs()), "entities"),
    "RDF/XML late entities": (lambda: rdf_xml(" " * 2 * MB + laughs() + "<x:p>&e10;</x:p>"), "entities"),
    "SR nesting": (lambda: nested_report(70), "more than 64 deep"),
    "SR nesting past the stack": (lambda: nested_report(DEEP), "more than 64 deep"),
}  # fmt: skip


def capped(*args):
    import resource

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (1500 * MB, 1500 * MB))
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))

    command = [sys.executable, "-m", "aimgraph", *map(str, args)]
    return subprocess.run(command, capture_output=True, text=True, preexec_fn=cap, timeout=60, check=False)


def test_each_is_refused_and_the_next_is_read(save):
    files = [save(content(), f"{number}.xml") for number, (content, _) in enumerate(CASES.values())]
    done = capped("convert", *files, save(collection()), "-o", "-", "--jobs", 1)
    assert (done.returncode, f"1 written, {len(files)} failed" in done.stderr) == (1, True), done.stderr[-2000:]
    for file, (case, (_, cause)) in zip(files, CASES.items(), strict=True):
        assert cause in done.stderr.partition(f"error: {file}")[2].partition("\n")[0], case


def test_a_huge_file(save):
    file = save(XML)
    with file.open("r+b") as stream:
        stream.truncate(3000 * MB)
    assert "limit of 256 MB" in capped("convert", file, "-o", "-").stderr


def test_terminologies_have_the_same_limits(save, tmp_path):
    cases = [
        CASES[case] for case in ("JSON-LD nesting", "Turtle triple terms", "Turtle value", "RDF/XML late entities")
    ]
    done = capped("terms", "load", tmp_path / "store", *(save(content()) for content, _ in cases))
    for line, (_, cause) in zip(done.stderr.splitlines(), cases, strict=True):
        assert cause in line


def test_a_result_that_expands_too_far_is_kept_as_written(save):
    files = [save(compressed_result(data)) for data in (deflated(3000), bz2.compress(bytes(65 * MB)))]
    done = capped("convert", *files, "-o", "-", "--verbose", "--jobs", 1)
    assert (done.returncode, done.stderr.count("limit of 64 MB")) == (0, 2), done.stderr
