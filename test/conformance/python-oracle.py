# Runs in pyodide, for python-oracle.ts.
import ast
import io
import json
import keyword
import sys
import tokenize
import warnings
import zipfile

warnings.simplefilter("ignore")
library = zipfile.ZipFile(next(path for path in sys.path if path.endswith(".zip")))


def facts():
    files = [name for name in library.namelist() if name.endswith(".py")]
    return json.dumps({"version": sys.version.split()[0], "keywords": keyword.kwlist, "files": files})


def read(name):
    return library.read(name).decode()


def tokens(source):
    try:
        found = tokenize.generate_tokens(io.StringIO(source, newline="").readline)
        return json.dumps({"tokens": [(tokenize.tok_name[t.exact_type], t.string, *t.start) for t in found]})
    except (tokenize.TokenError, SyntaxError) as error:
        return json.dumps({"error": error.args[0]})
    except MemoryError:
        # tokenize itself fails so on a few f-strings with `=` that span lines.
        return json.dumps({"error": "no answer"})


def parses(source):
    try:
        ast.parse(source)
        return True
    except (SyntaxError, ValueError):
        return False
