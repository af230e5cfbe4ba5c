UPDATE new_details
SET title = plain.title, abstract = plain.abstract, authors = plain.authors, type = plain.type
FROM plain_texts AS plain
WHERE plain.record = new_details.record;
