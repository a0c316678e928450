"""run_notebook.py NOTEBOOK RESULT: runs the example notebook in a Jupyter kernel, and checks what it shows."""
import sys

import nbclient
import nbformat

notebook = nbformat.read(sys.argv[1], as_version=4)
nbformat.validate(notebook)
nbclient.NotebookClient(notebook, timeout=600, startup_timeout=600).execute()
nbformat.write(notebook, sys.argv[2])

outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
assert all(output.output_type == "execute_result" for output in outputs), "a cell has printed a warning"
shown = "\n".join(output.data.get("text/html", output.data["text/plain"]) for output in outputs)
for wanted in ("(as expected)", "bijective K[1..5], L[1..5]", "The certificate is valid", "data:image/svg+xml",
               "[1.443635475178, 1.443635475179]", "\nTrue\n", "1 &lt; alpha &lt; (1 + sqrt(5))/2"):
    assert wanted in shown, f"the notebook does not show {wanted}"
for unwanted in ("NOT AS EXPECTED", "undecided", "not found"):
    assert unwanted not in shown, f"the notebook shows {unwanted}"
