-- Adds to `joins` the references that are one work. docs/nodes.md gives the rules.

-- One row per variant.
-- Page 1 is often written for a page that is not known.
CREATE OR REPLACE TEMP TABLE cited AS
SELECT
    position,
    uses,
    part[1] AS surname,
    part[2] AS initial,
    hash(part[1], part[2], part[3]) AS author_year,
    part[3] AS year,
    part[4] AS volume,
    part[5] AS page,
    part[6] AS source,
    part[7] AS title,
    nullif(part[8], '') AS doi,
    part[9] AS id,
    surname <> '' AND year <> '' AS has_author_year,
    has_author_year AND page NOT IN ('', '1') AS has_page
FROM (SELECT position, uses, string_split(key, '|') AS part FROM variants);

-- One row per variant whose DOI is its own. Chapters carry their book's DOI, and databases attach
-- that of another work by the same author, or of none, so more must agree.
CREATE OR REPLACE TEMP TABLE by_doi AS
WITH dois AS MATERIALIZED (
    SELECT min(position) AS position, count(*) AS variants FROM cited WHERE doi IS NOT NULL GROUP BY internal.fingerprint(doi)
)
SELECT position, position AS work FROM dois WHERE variants = 1
UNION ALL
SELECT one.position, other.position AS work
FROM cited AS one
JOIN (FROM cited SEMI JOIN (FROM dois WHERE variants > 1) USING (position)) AS other USING (doi)
WHERE CASE
    WHEN NOT (one.has_author_year AND other.has_author_year) THEN true
    WHEN one.surname = other.surname
        THEN abs(one.year::INTEGER - other.year::INTEGER) <= 1 OR left(one.source, 3) = left(other.source, 3)
    WHEN one.has_page AND other.has_page THEN one.page = other.page
    ELSE one.year = other.year AND left(one.source, 3) = left(other.source, 3)
END;

INSERT INTO joins SELECT position, work FROM by_doi WHERE position <> work;

-- Journals, proceedings and edited books: no one author has most of the references to them.
CREATE OR REPLACE TEMP TABLE collections AS
SELECT name
FROM (SELECT internal.fingerprint(source) AS name, sum(uses) AS uses FROM cited GROUP BY 1, hash(surname))
GROUP BY name
HAVING 2 * max(uses) <= sum(uses);

-- A name without an author or a page may be a journal's or a newspaper's, and so many works: if it is
-- a collection's, or is cited with other years as often. Position 0 leaves those out.
INSERT INTO joins
WITH nameless AS (
    SELECT position, source, title, 2 * sum(uses) OVER (PARTITION BY source, year) <= sum(uses) OVER (PARTITION BY source) AS is_serial
    FROM cited
    WHERE surname = '' AND doi IS NULL AND id = '' AND (volume = '' OR page = '')
)
SELECT position, 0
FROM nameless
WHERE title = '' AND (is_serial OR internal.fingerprint(source) IN (FROM collections) OR regexp_matches(source, '^[pj] | j$|\b(journal|proceedings|conf|conference)\b'));

-- The other rules need a namesake in the same year, which half of all references lack.
DELETE FROM cited
WHERE NOT has_author_year
    OR hash(surname, year) NOT IN (SELECT hash(surname, year) AS own FROM cited GROUP BY own HAVING count(*) > 1);

-- One row per variant. A page with no volume is a chapter's first in a collection, and in any other
-- book may be just the page that was cited.
CREATE OR REPLACE TEMP TABLE located AS
SELECT
    position,
    by_doi.work AS doi_work,
    collections.name IS NOT NULL OR title <> '' AS in_collection,
    CASE
        WHEN has_page AND volume <> '' THEN hash(surname, year, volume, page)
        WHEN has_page AND in_collection THEN hash(author_year, page)
    END AS place,
    initial,
    source[1] AS source_initial,
    title,
    doi
FROM cited
LEFT JOIN by_doi USING (position)
LEFT JOIN collections ON collections.name = internal.fingerprint(source);

CREATE OR REPLACE TEMP MACRO are_alike(one, other) AS
    2 * len(list_intersect(one, other)) >= least(len(one), len(other));

-- One row per variant at the place of a better known one. Namesakes can meet there by chance, so
-- the initial of the author or of the source must agree. So can the articles of two issues.
CREATE OR REPLACE TEMP TABLE same_place AS
WITH best_known AS (
    SELECT coalesce(min(position) FILTER (doi_work IS NOT NULL), min(position)) AS position
    FROM located
    WHERE place IS NOT NULL
    GROUP BY place
    HAVING count(*) > 1
)
SELECT
    one.position,
    other.position AS other,
    other.doi_work,
    -- A second DOI is another registry's or misspelt, or else that of another issue's article.
    split_part(one.doi, '/', 1) <> split_part(other.doi, '/', 1)
        OR levenshtein(one.doi, other.doi) IN (1, 2) AS is_second_doi
FROM located AS one
JOIN (FROM located SEMI JOIN best_known USING (position)) AS other USING (place)
WHERE (one.initial = other.initial OR one.source_initial = other.source_initial)
    AND (one.title = '' OR other.title = '' OR are_alike(string_split(one.title, ' '), string_split(other.title, ' ')));

-- One row per variant: the work that its DOI or its place makes it, or else itself.
CREATE OR REPLACE TEMP TABLE placed_works AS
SELECT
    position,
    coalesce(own.doi_work, same_place.doi_work, same_place.other, position) AS work,
    CASE
        WHEN coalesce(own.doi_work, same_place.doi_work) IS NOT NULL THEN 2
        WHEN place IS NOT NULL THEN 1
        ELSE 0
    END AS certainty,
    in_collection
FROM located AS own
LEFT JOIN same_place USING (position);

INSERT INTO joins SELECT position, work FROM placed_works WHERE position <> work;

INSERT INTO joins SELECT position, other FROM same_place WHERE is_second_doi;

DROP TABLE by_doi;
DROP TABLE collections;
DROP TABLE located;

-- One row per work so far and name that it goes by, if its author has several works in its year.
CREATE OR REPLACE TEMP TABLE work_names AS
WITH author_years AS (
    SELECT author_year, count(*) FILTER (certainty > 0 AND work = position) AS works
    FROM cited
    JOIN placed_works USING (position)
    WHERE has_author_year
    GROUP BY author_year
    HAVING min(work) < max(work) AND min(certainty) < 2
),
candidates AS MATERIALIZED (
    SELECT * FROM cited JOIN author_years USING (author_year) JOIN placed_works USING (position)
),
works AS (
    SELECT
        work,
        sum(uses)::INTEGER AS uses,
        coalesce(arg_min(volume, position) FILTER (volume <> ''), '') AS volume,
        coalesce(arg_min(page, position) FILTER (page <> ''), '') AS page,
        max(id) <> '' AS has_id,
        max(title) <> '' AS has_title
    FROM candidates
    GROUP BY work
),
names (work, shelf, certainty, works, name, is_title, in_collection) AS MATERIALIZED (
    SELECT work, hash(author_year, source[1]), certainty, works, source, false, in_collection
    FROM candidates
    WHERE source <> ''
    UNION ALL
    SELECT work, hash(author_year, title[1]), certainty, works, title, true, false
    FROM candidates
    WHERE title <> ''
),
-- Names are compared if they start with the same letter. The bound keeps the pairs few.
shelves AS (
    SELECT shelf FROM names GROUP BY shelf HAVING min(work) < max(work) AND count(*) <= 500
)
SELECT *, replace(name, ' ', '% ') || '%' AS pattern
FROM (SELECT DISTINCT * FROM names SEMI JOIN shelves USING (shelf))
JOIN works USING (work);

-- Each word starts the other name's, or is started by it: ANALYTIC MIRE P and ANAL MIRE PROCE. One name
-- that is shorter throughout is an abbreviation of the other, which its pattern finds.
CREATE OR REPLACE TEMP MACRO cut_differently(one, other) AS
    CASE WHEN one[:3] = other[:3] AND one <> other THEN
        len(string_split(one, ' ')) = len(string_split(other, ' '))
        AND NOT one LIKE replace(other, ' ', '% ') || '%'
        AND list_bool_and([
            starts_with(pair[1], pair[2]) OR starts_with(pair[2], pair[1])
            FOR pair IN list_zip(string_split(one, ' '), string_split(other, ' '))
        ])
    END;

-- Each work without a DOI joins at most one other, and a certain one only a more certain one, so
-- no chain of vague references can tie two works together.
INSERT INTO joins
WITH fits AS (
    SELECT one.work, other.work AS other, other.certainty, one.certainty AS own_certainty, one.in_collection, one.works
    FROM work_names AS one
    JOIN work_names AS other USING (shelf)
    WHERE one.work <> other.work
        AND (one.certainty = 0 OR one.certainty < other.certainty)
        AND NOT one.has_id
        -- Of vague references with one name, the commonest looks further for them all.
        AND NOT (other.certainty = 0 AND (one.name, one.page) = (other.name, other.page) AND one.work < other.work)
        -- Where both have titles, those are compared.
        AND (NOT (one.has_title AND other.has_title) OR (one.is_title AND other.is_title))
        AND (one.volume = other.volume OR one.volume = '' OR other.volume = '')
        AND (
            one.page = other.page OR one.page = '' OR other.page = ''
            OR (one.page = '1' AND other.uses >= 10 * one.uses)
        )
        -- One word is no abbreviation of several, unless the volume bears that out.
        AND (
            one.name = other.name
            OR (contains(one.name, ' ') AND contains(other.name, ' '))
            OR (one.volume = other.volume AND one.volume <> '')
        )
        AND (
            other.name LIKE one.pattern
            OR (other.certainty > 0 AND one.name LIKE other.pattern)
            OR (cut_differently(one.name, other.name) AND (other.certainty > 0 OR other.work < one.work))
        )
)
SELECT work, min(other)
FROM fits
GROUP BY work
-- In a collection the author may have several works, and a common name may be several authors.
HAVING NOT bool_and(in_collection)
    OR (count(DISTINCT other) FILTER (certainty > 0) <= 1 AND max(works) <= 5)
-- Two articles of one volume cannot both be the DOI that lacks a page.
QUALIFY max(own_certainty) = 0 OR sum(max(own_certainty)) OVER (PARTITION BY min(other)) = 1;
