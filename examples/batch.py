"""Life expectancy for each table in a file. Needs requests and pandas."""

import io
import sys

import pandas
import requests

service = sys.argv[1] if len(sys.argv) > 1 else "http://localhost:5080"
with open("examples/chile-1970-rates.csv", "rb") as file:
    answer = requests.post(f"{service}/api/v1/batch/from-rates", params={"format": "csv"}, data=file, timeout=600)
if not answer.ok:
    sys.exit(answer.json()["detail"])
tables = pandas.read_csv(io.BytesIO(answer.content))
print(tables[tables.age == 0][["sex", "ex", "warnings"]])
