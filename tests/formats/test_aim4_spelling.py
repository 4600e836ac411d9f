"""AIM XML is spelt without lxml, so lxml judges it."""

import pytest
from lxml import etree

import aimgraph
from support import collection

FOREIGN = "urn:example:made-up"


@pytest.fixture
def written(save, tmp_path):
    def written(text):
        aimgraph.write(save(text), tmp_path / "out.xml", report=aimgraph.Report())
        return etree.parse(tmp_path / "out.xml")

    return written


@pytest.mark.parametrize("name", ["a & b", "<x>", 'a" b="c', "a\tb\r\nc", "]]>", "&amp;", "é\x85\u2028😀"])
def test_a_value_comes_back(name, written):
    references = "".join(f"&#{ord(character)};" for character in name)
    assert written(collection(reader=references)).find("{*}user/{*}name").get("value") == name


def test_a_character_that_xml_cannot_hold_is_replaced_with_a_warning(save, tmp_path):
    aimgraph.write(save(collection(reader="a#b")), tmp_path / "one.json")
    edited = save((tmp_path / "one.json").read_text().replace("a#b", "a\\u0001b"), "edited.json")
    report = aimgraph.write(edited, tmp_path / "out.xml")
    assert etree.parse(tmp_path / "out.xml").find("{*}user/{*}name").get("value") == "a\ufffdb"
    assert "not-written" in report.warnings


def test_what_a_value_has_beyond_iso_21090_comes_back(written):
    attributes = f'xmlns:x="{FOREIGN}" x:a="1" x:b="&lt;" xml:lang="fr"'
    odd = f'<name value="Made^Up" {attributes}>one &amp; &#13;two<iso:part value="3"/></name>'
    name = written(collection().replace('<name value="Made^Up"/>', odd)).find("{*}person/{*}name")
    language = "{http://www.w3.org/XML/1998/namespace}lang"
    assert dict(name.attrib) == {"value": "Made^Up", f"{{{FOREIGN}}}a": "1", f"{{{FOREIGN}}}b": "<", language: "fr"}
    assert ("".join(name.itertext()), name[0].get("value")) == ("one & \rtwo", "3")
