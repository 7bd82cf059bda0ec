"""Runs the queries of job.json on two executors, and saves their output and plans beside it."""

import json
from pathlib import Path

from pyspark.sql import SparkSession

job = json.loads(Path("job.json").read_text())
spark = (
    SparkSession.builder.master("local-cluster[2,1,1024]")
    .config("spark.ui.enabled", "false")
    .config("spark.driver.host", "127.0.0.1")
    .config("spark.driver.bindAddress", "127.0.0.1")
    .config("spark.sql.shuffle.partitions", "2")
    # The query must ask for its broadcasts itself, as it has to on a large table.
    .config("spark.sql.autoBroadcastJoinThreshold", "-1")
    .getOrCreate()
)
try:
    here = Path.cwd()
    samples = spark.read.csv(
        str(here / "samples.csv"),
        schema="shape string, x double",
        escape='"',
        positiveInf="Infinity",
        negativeInf="-Infinity",
    )
    samples.createTempView("samples")
    for view in job["views"]:
        spark.sql(view)
    for name, query in job["queries"].items():
        result = spark.sql(query)
        # This runs the query once, and leaves its final plan to be read.
        rows = result.localCheckpoint()
        Path(f"{name}.plan").write_text(result._jdf.queryExecution().executedPlan().toString())
        parts = rows.coalesce(3)
        parts.write.csv(str(here / f"{name}.csv"), header=name != "grouped")
        if name == "grouped":
            parts.write.json(str(here / f"{name}.json"))
            parts.write.parquet(str(here / f"{name}.parquet"))
except Exception as error:
    # Java's stack would push the message out of sight.
    raise SystemExit(str(error)[:2000])
finally:
    spark.stop()
