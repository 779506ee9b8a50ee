"""Life expectancy for each table in a file. Needs requests and pandas."""

import io
import sys

import pandas
import requests

service = sys.argv[1] if len(sys.argv) > 1 else "http://localhost:5080"
options = {"format": "csv", "end": "counts"}
with open("examples/chile-1970-rates.csv", "rb") as file:
    answer = requests.post(f"{service}/api/v1/batch/from-rates", params=options, data=file, timeout=600)
if not answer.ok:
    sys.exit(answer.json()["detail"])

# Without its closing row, an answer was cut short on the way.
rows, _, closing_row = answer.content.rstrip().rpartition(b"\n")
if b",end: " not in closing_row or b"complete=true" not in closing_row:
    sys.exit("The answer is not whole: tables are missing.")

tables = pandas.read_csv(io.BytesIO(rows))
print(tables[tables.age == 0][["sex", "ex", "warnings"]])
