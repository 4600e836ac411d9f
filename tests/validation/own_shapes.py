"""Small shapes for the made-up annotation of `support`, with how many results the SHACL specification gives each.

The annotation was made on 2024-08-01 at noon, of a study of 2024-03-18. It is called "Lesion 1", has no comment, and
has one length of 12 mm.
"""

HEAD = """@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix aim: <https://w3id.org/aimgraph/aim#> .
@prefix ag: <https://w3id.org/aimgraph/ag#> . @prefix ex: <https://example.org/> . @prefix radlex: <http://www.radlex.org/RID/> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
"""
AIM, AG = "https://w3id.org/aimgraph/aim#", "https://w3id.org/aimgraph/ag#"
ON = "ex:S a sh:NodeShape ; sh:targetClass aim:ImageAnnotation ;"
NEEDS_COMMENT = "sh:property [ sh:path aim:comment ; sh:minCount 1 ]"
MEASURED = f'sh:select "SELECT $this ?value WHERE {{ $this <{AG}diameter> ?value }}"'
ALL_NOTES = f'sh:select "SELECT ?this {{ ?this a <{AIM}ImageAnnotation> }}"'


def value(path, constraint):
    return f"{ON} sh:property [ sh:path {path} ; {constraint} ] ."


def select(pattern):
    return f"sh:select 'PREFIX aim: <{AIM}> PREFIX ag: <{AG}> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> SELECT $this {{ {pattern} }}'"


def query(pattern):
    return f"{ON} sh:sparql [ {select(pattern)} ] ."


AFTER_NEW_YEAR = '$this ag:studyDate ?day FILTER (?day > "2024-01-01"^^xsd:date)'
CASES = {
    "query on a date": (query(AFTER_NEW_YEAR), 1),
    "query on a year": (query("$this ag:studyDate ?day FILTER (YEAR(?day) = 2024)"), 1),
    "query on a delay": (
        query(
            '$this ag:studyDate ?day ; aim:dateTime ?time FILTER (xsd:date(?time) - ?day > "P30D"^^xsd:dayTimeDuration)'
        ),
        1,
    ),
    "query on a date and a time": (query("$this ag:studyDate ?day ; aim:dateTime ?time FILTER (?day < ?time)"), 0),
    "query on text and a number": (query("$this aim:name ?name FILTER (?name > 1)"), 0),
    "query that only filters": (query("FILTER NOT EXISTS { $this aim:comment ?any }"), 1),
    "query under not": (f"{ON} sh:not [ sh:sparql [ {select(AFTER_NEW_YEAR)} ] ] .", 0),
    "query on a long path": (
        value(
            "( aim:calculationEntity [ sh:alternativePath ( ag:unit ag:label ) ] )",
            f"sh:sparql [ {select('$this $PATH ?value')} ]",
        ),
        1,
    ),
    "target by a date": (f"ex:S sh:target [ a sh:SPARQLTarget ; {select(AFTER_NEW_YEAR)} ] ; {NEEDS_COMMENT} .", 1),
    "inverse of a sequence": (
        "ex:S sh:targetClass aim:CalculationEntity ; sh:path [ sh:inversePath ( aim:imageAnnotation aim:calculationEntity ) ] ; sh:maxCount 0 .",
        1,
    ),
    "pattern with free spacing": (value("aim:name", 'sh:pattern "^Les ion" ; sh:flags "x"'), 0),
    "no choice": (f"{ON} sh:or () .", 1),
    "qualified without a count": (value("aim:name", "sh:qualifiedValueShape [ sh:class aim:Entity ]"), 0),
    "count": (f"{ON} {NEEDS_COMMENT} .", 1),
    "deactivated shape": (f"{ON} sh:deactivated true ; {NEEDS_COMMENT} .", 0),
    "not deactivated": (f"{ON} sh:deactivated false ; {NEEDS_COMMENT} .", 1),
    "deactivated property": (value("aim:comment", "sh:minCount 1 ; sh:deactivated true"), 0),
    "deactivated under node": (f"{ON} sh:node [ sh:deactivated true ; {NEEDS_COMMENT} ] .", 0),
    "deactivated under not": (f"{ON} sh:not [ sh:deactivated true ; {NEEDS_COMMENT} ] .", 1),
    "deactivated query": (f"{ON} sh:sparql [ sh:deactivated true ; {MEASURED} ] .", 0),
    "query": (f"{ON} sh:sparql [ {MEASURED} ] .", 1),
    "query with prefixes": (
        f'{ON} sh:sparql [ sh:prefixes ex:p ; sh:select "SELECT $this {{ $this a:diameter ?mm FILTER (?mm > 10) }}" ] .'
        f'ex:p sh:declare [ sh:prefix "a" ; sh:namespace "{AG}"^^xsd:anyURI ] .',
        1,
    ),
    "query with imported prefixes": (
        f'{ON} sh:sparql [ sh:prefixes ex:p ; sh:select "SELECT $this {{ $this a:diameter ?mm }}" ] . ex:p owl:imports ex:q .'
        f'ex:q sh:declare [ sh:prefix "a" ; sh:namespace "{AG}"^^xsd:anyURI ] .',
        1,
    ),
    "query on a path": (value("aim:name", 'sh:sparql [ sh:select "SELECT $this ?value { $this $PATH ?value }" ]'), 1),
    "query target": (f"ex:S a sh:NodeShape ; sh:target [ a sh:SPARQLTarget ; {ALL_NOTES} ] ; {NEEDS_COMMENT} .", 1),
    "query target of an untyped shape": (f"ex:S sh:target [ a sh:SPARQLTarget ; {ALL_NOTES} ] ; {NEEDS_COMMENT} .", 1),
    "target type": (
        'ex:T a sh:SPARQLTargetType ; rdfs:subClassOf sh:Target ; sh:parameter [ sh:path ex:kind ] ; sh:select "SELECT ?this { ?this a $kind }" .'
        f"ex:S a sh:NodeShape ; sh:target [ a ex:T ; ex:kind aim:ImageAnnotation ] ; {NEEDS_COMMENT} .",
        1,
    ),
    "implicit target": (f"aim:ImageAnnotation a sh:NodeShape, rdfs:Class ; {NEEDS_COMMENT} .", 1),
    "implicit abstract target": (f"aim:AnnotationEntity a sh:NodeShape, rdfs:Class ; {NEEDS_COMMENT} .", 1),
    "implicit OWL target": (f"aim:ImageAnnotation a sh:NodeShape, owl:Class ; {NEEDS_COMMENT} .", 1),
    "abstract target": (f"ex:S sh:targetClass aim:AnnotationEntity ; {NEEDS_COMMENT} .", 1),
    "blank shape": (f"[] sh:targetClass aim:ImageAnnotation ; {NEEDS_COMMENT} .", 1),
    "property shape with a target": (
        "ex:S sh:targetClass aim:ImageAnnotation ; sh:path aim:comment ; sh:minCount 1 .",
        1,
    ),
    "node target": (f"ex:S sh:targetNode ex:nothing ; {NEEDS_COMMENT} .", 1),
    "subjects": (f"ex:S sh:targetSubjectsOf ag:diameter ; {NEEDS_COMMENT} .", 1),
    "objects": ("ex:S sh:targetObjectsOf ag:diameter ; sh:maxInclusive 10 .", 1),
    "own severity": (value("aim:comment", "sh:minCount 1 ; sh:severity ex:Fatal"), 1),
    "info": (value("aim:comment", "sh:minCount 1 ; sh:severity sh:Info"), 1),
    "warning under node": (
        f"{ON} sh:node [ sh:property [ sh:path aim:comment ; sh:minCount 1 ; sh:severity sh:Warning ] ] .",
        1,
    ),
    "warning under not": (
        f"{ON} sh:not [ sh:property [ sh:path aim:comment ; sh:minCount 1 ; sh:severity sh:Warning ] ] .",
        0,
    ),
    "warning under or": (
        f"{ON} sh:or ( [ sh:path aim:comment ; sh:minCount 1 ; sh:severity sh:Info ] [ sh:class ex:C ] ) .",
        1,
    ),
    "date within": (value("ag:studyDate", 'sh:minInclusive "2024-03-18"^^xsd:date'), 0),
    "date beyond": (value("ag:studyDate", 'sh:maxExclusive "2024-03-18"^^xsd:date'), 1),
    "time within": (value("aim:dateTime", 'sh:minInclusive "2024-01-01T00:00:00"^^xsd:dateTime'), 0),
    "time with a zone": (value("aim:dateTime", 'sh:minInclusive "2024-01-01T00:00:00Z"^^xsd:dateTime'), 0),
    "time against a date": (value("aim:dateTime", 'sh:minInclusive "2024-01-01"^^xsd:date'), 1),
    "date against a time": (value("ag:studyDate", 'sh:maxInclusive "2030-01-01T00:00:00"^^xsd:dateTime'), 1),
    "date before a time": (value("ag:studyDate", "sh:lessThanOrEquals aim:dateTime"), 1),
    "time before a date": (value("aim:dateTime", "sh:lessThan ag:studyDate"), 1),
    "double against an integer": (
        value("ag:diameter", "sh:minInclusive 12 ; sh:maxInclusive 12.0 ; sh:maxExclusive 13"),
        0,
    ),
    "text against a number": (value("aim:name", "sh:minInclusive 1"), 1),
    "node against a number": (value("aim:calculationEntity", "sh:maxInclusive 1"), 1),
    "text against text": (value("aim:name", 'sh:minInclusive "A"'), 0),
    "an integer is not a double": (value("ag:diameter", "sh:hasValue 12"), 1),
    "nor in a list": (value("ag:diameter", "sh:in ( 12 13 )"), 1),
    "text": (value("aim:name", 'sh:hasValue "Lesion 1"'), 0),
    "text with its datatype": (value("aim:name", 'sh:in ( "Lesion 1"^^xsd:string )'), 0),
    "text with a language": (value("aim:name", 'sh:hasValue "Lesion 1"@en'), 1),
    "boolean": (value("ag:current", "sh:hasValue true"), 0),
    "datatypes": (value("aim:dateTime", "sh:datatype xsd:date"), 1),
    "string": (value("aim:name", "sh:datatype xsd:string ; sh:nodeKind sh:Literal"), 0),
    "pattern": (value("aim:name", 'sh:pattern "^Lesion \\\\d$"'), 0),
    "pattern with flags": (value("aim:name", 'sh:pattern "^LESION" ; sh:flags "i"'), 0),
    "pattern that looks ahead": (value("aim:name", 'sh:pattern "^(?!Lesion)"'), 1),
    "pattern with a category": (value("aim:name", 'sh:pattern "^\\\\p{Lu}"'), 0),
    "pattern on an IRI": (value("ag:modality", 'sh:pattern "/CT$"'), 0),
    "lengths": (value("aim:name", "sh:minLength 9 ; sh:maxLength 7"), 2),
    "language": (value("aim:name", 'sh:languageIn ( "en" ) ; sh:uniqueLang true'), 1),
    "equals": (value("aim:name", "sh:equals ag:label"), 0),
    "disjoint": (value("aim:name", "sh:disjoint ag:label"), 1),
    "class": (value("aim:calculationEntity", "sh:class aim:Entity"), 0),
    "other class": (value("aim:calculationEntity", "sh:class aim:MarkupEntity"), 1),
    "sequence": (value("( aim:calculationEntity ag:unit )", 'sh:in ( "cm" )'), 1),
    "inverse": (value("( [ sh:inversePath aim:imageAnnotation ] aim:person aim:id )", 'sh:pattern "^Q"'), 1),
    "alternative": (value("[ sh:alternativePath ( aim:comment aim:name ) ]", "sh:minCount 1"), 0),
    "closure": (value("( rdf:type [ sh:zeroOrMorePath rdfs:subClassOf ] )", "sh:hasValue aim:Entity"), 0),
    "xone": (f"{ON} sh:xone ( [ sh:path aim:name ; sh:minCount 1 ] [ sh:path ag:label ; sh:minCount 1 ] ) .", 1),
    "and": (f"{ON} sh:and ( [ sh:path aim:name ; sh:minCount 1 ] [ {NEEDS_COMMENT} ] ) .", 1),
    "qualified": (
        value("aim:calculationEntity", "sh:qualifiedValueShape [ sh:class aim:Entity ] ; sh:qualifiedMinCount 2"),
        1,
    ),
    "qualified with no value": (
        value("aim:markupEntity", "sh:qualifiedValueShape [ sh:class aim:Entity ] ; sh:qualifiedMinCount 1"),
        1,
    ),
    "closed": (
        "ex:S sh:targetClass aim:User ; sh:closed true ; sh:ignoredProperties ( rdf:type ) ; sh:property [ sh:path aim:name ] .",
        1,
    ),
    "component": (
        "ex:C a sh:ConstraintComponent ; sh:parameter [ sh:path ex:most ] ;"
        'sh:validator [ a sh:SPARQLAskValidator ; sh:ask "ASK { FILTER ($value <= $most) }" ] .'
        + value("ag:diameter", "ex:most 10"),
        1,
    ),
    "function": (
        'ex:twice a sh:SPARQLFunction ; sh:parameter [ sh:path ex:n ] ; sh:select "SELECT (2 * $n AS ?result) {}" .'
        f'{ON} sh:sparql [ sh:select "SELECT $this {{ $this <{AG}diameter> ?mm FILTER (<https://example.org/twice>(?mm) > 20) }}" ] .',
        1,
    ),
    "recursion": (f"{ON} sh:property [ sh:path ag:prior ; sh:node ex:S ] ; {NEEDS_COMMENT} .", 1),
    "a shape that ships": (value("aim:name", "sh:node <https://w3id.org/aimgraph/rule#value.REAL>"), 1),
}
