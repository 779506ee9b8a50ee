# Life expectancy for each table in a file. Needs httr.
service <- c(commandArgs(trailingOnly = TRUE), "http://localhost:5080")[1]
answer <- httr::POST(paste0(service, "/api/v1/batch/from-rates?format=csv"),
                     body = httr::upload_file("examples/chile-1970-rates.csv"))
text <- httr::content(answer, "text", encoding = "UTF-8")
if (httr::http_error(answer)) stop(text)
tables <- read.csv(text = text)
print(tables[tables$age == 0, c("sex", "ex", "warnings")])
