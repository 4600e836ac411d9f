"""The `aimgraph` command: a thin skin on the library. Each command imports what it needs when it runs."""

import click

from aimgraph.cli import files, masks, model, questions, recist, serve, terms, validate


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(package_name="aimgraph")
def main() -> None:
    """Radiology image annotations as an RDF knowledge graph.

    A SOURCE is a file, a folder, a zip file, - for standard input, a store, or the URL of a SPARQL endpoint.
    Formats are detected by content. Results go to standard output; warnings and the summary go to standard error.

    Exit status: 0 done; 1 some input failed, or validation found a violation; 2 wrong usage.
    """


for command in (
    files.convert,
    files.load,
    files.remove,
    files.upgrade,
    questions.info,
    questions.query,
    questions.table,
    validate.validate,
    terms.terms,
    recist.recist,
    masks.masks,
    model.model,
    serve.serve,
):
    main.add_command(command)
