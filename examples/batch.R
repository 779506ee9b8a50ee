# Life expectancy for each table in a file. Needs httr.
service <- c(commandArgs(trailingOnly = TRUE), "http://localhost:5080")[1]
answer <- httr::POST(paste0(service, "/api/v1/batch/from-rates?format=csv&end=counts"),
                     body = httr::upload_file("examples/chile-1970-rates.csv"))
text <- httr::content(answer, "text", encoding = "UTF-8")
if (httr::http_error(answer)) stop(text)

# Without its closing row, an answer was cut short on the way.
rows <- read.csv(text = text)
if (!isTRUE(grepl("^end: .* complete=true$", tail(rows$error, 1)))) stop("The answer is not whole: tables are missing.")

tables <- head(rows, -1)
print(tables[tables$age == 0, c("sex", "ex", "warnings")])
