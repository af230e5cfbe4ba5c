-- Tables live in `internal` and may change with a migration. The views in `main` are the interface.
CREATE SCHEMA internal;

-- One row a migration applied.
CREATE TABLE internal.migrations (version INTEGER NOT NULL);

-- One row a view that Fieldshift installed, with the digest of all that release's definitions.
CREATE TABLE internal.installed_views (name VARCHAR NOT NULL, digest VARCHAR NOT NULL);

-- Facts are kept as the files state them, under labels. Which journal a label means, which article a
-- reference means and which facts repeat others are derived, so a load or an unload can redo them.

-- One row a loaded file or data frame.
CREATE TABLE internal.sources (
    source_id INTEGER NOT NULL,
    path VARCHAR NOT NULL,  -- relative to the store's folder if inside it; a data frame's name
    name VARCHAR NOT NULL,
    format VARCHAR NOT NULL,
    sha256 VARCHAR NOT NULL,
    options VARCHAR NOT NULL,  -- JSON: the reading options that were given
    assumed_year INTEGER,  -- the year taken from an option or the file's name, if one was needed
    family VARCHAR NOT NULL,  -- sources of one family are parts of one data set
    -- The next three describe a JCR report, and are empty for other sources.
    side VARCHAR NOT NULL,  -- 'citing' or 'cited'
    subject VARCHAR NOT NULL,  -- its side, journal and year
    subject_digest VARCHAR NOT NULL,  -- of its counts, however the file was saved
    adds BOOLEAN NOT NULL,  -- the user said that it adds to the sources it overlaps
    rows_read BIGINT NOT NULL
);

-- One row a remark on a source. Warnings reach the report; other notes show only at the load.
CREATE TABLE internal.source_notes (
    source_id INTEGER NOT NULL,
    is_warning BOOLEAN NOT NULL,
    message VARCHAR NOT NULL
);

-- One row a source and reason for leaving something out. Derived rows depend on other sources.
CREATE TABLE internal.omissions (
    source_id INTEGER NOT NULL,
    reason VARCHAR NOT NULL,
    derived BOOLEAN NOT NULL,
    rows BIGINT,
    citations DOUBLE
);

-- One row a bad row that the user chose to skip.
CREATE TABLE internal.rejects (
    source_id INTEGER NOT NULL,
    line BIGINT NOT NULL,
    problem VARCHAR NOT NULL,
    content VARCHAR NOT NULL
);

-- One row a way that files name a journal. The lists are sorted and joined by tabs.
CREATE TABLE internal.labels (
    label_id INTEGER NOT NULL,
    name VARCHAR NOT NULL,
    identifiers VARCHAR NOT NULL,
    abbreviations VARCHAR NOT NULL
);

-- One row a source and label that it uses.
CREATE TABLE internal.mentions (
    source_id INTEGER NOT NULL,
    label_id INTEGER NOT NULL,
    uses BIGINT NOT NULL,
    first_year INTEGER
);

-- One row a line of an alias file.
CREATE TABLE internal.aliases (
    source_id INTEGER NOT NULL,
    alias VARCHAR NOT NULL,
    journal VARCHAR NOT NULL
);

-- One row a journal. `name` and `sort_key` are unique; nodes are ordered by `sort_key`.
-- A row stays while an analysis refers to it.
CREATE TABLE internal.journals (
    journal_id INTEGER NOT NULL,
    name VARCHAR NOT NULL,
    sort_key VARCHAR NOT NULL
);

-- One row a label: the journal that it means.
CREATE TABLE internal.label_journals (
    label_id INTEGER NOT NULL,
    journal_id INTEGER NOT NULL,
    ambiguous BOOLEAN NOT NULL  -- the name fits several journals, so it was joined to none
);

-- The same rows again, for the cited end of a citation. When one table is joined at both ends,
-- DuckDB 2.0.1 can confuse the ends in a query that reads the join twice.
CREATE TABLE internal.cited_label_journals (
    label_id INTEGER NOT NULL,
    journal_id INTEGER NOT NULL
);

-- One row a normalised title, abbreviation, alias or identifier that means one journal.
CREATE TABLE internal.journal_keys (
    key VARCHAR NOT NULL,
    journal_id INTEGER NOT NULL
);

-- One row an article's record in a file. Several records may describe one work.
CREATE TABLE internal.records (
    source_id INTEGER NOT NULL,
    record BIGINT NOT NULL,
    work VARCHAR NOT NULL,
    version VARCHAR NOT NULL,  -- of two records of a work, the one that sorts later counts
    year INTEGER,
    label_id INTEGER,
    reference_count INTEGER NOT NULL
);

-- One row a reference that names a journal (Web of Science, Scopus). NULL is what it lacks.
CREATE TABLE internal.named_references (
    source_id INTEGER NOT NULL,
    record BIGINT NOT NULL,
    cited_label INTEGER,
    cited_year INTEGER,
    context VARCHAR NOT NULL  -- normalised text that ends in the name, if that may begin earlier
);

-- One row a reference to a work by its id (OpenAlex).
CREATE TABLE internal.work_references (
    source_id INTEGER NOT NULL,
    record BIGINT NOT NULL,
    cited_work VARCHAR NOT NULL
);

-- One row a record and one of its identifiers (OpenCitations Meta).
CREATE TABLE internal.record_identifiers (
    source_id INTEGER NOT NULL,
    record BIGINT NOT NULL,
    identifier VARCHAR NOT NULL
);

-- One row a citation between two identifiers (OpenCitations Index).
CREATE TABLE internal.identifier_links (
    source_id INTEGER NOT NULL,
    citing VARCHAR NOT NULL,
    cited VARCHAR NOT NULL,
    year INTEGER
);

-- One row a count that a source gives, self-citations included. A pair may repeat.
-- The rows of article-level sources are derived from their records and references.
CREATE TABLE internal.citations (
    source_id INTEGER NOT NULL,
    year INTEGER NOT NULL,
    citing_label INTEGER NOT NULL,
    cited_label INTEGER NOT NULL,
    cited_year INTEGER,  -- 0 for "earlier than the report lists"
    citations DOUBLE NOT NULL
);

-- One row a source, year, pair and cited year that is counted from another source instead.
CREATE TABLE internal.repeats (
    source_id INTEGER NOT NULL,
    year INTEGER NOT NULL,
    citing_id INTEGER NOT NULL,
    cited_id INTEGER NOT NULL,
    cited_year INTEGER,
    citations DOUBLE NOT NULL
);

-- One row a source and year that it has rows for.
CREATE TABLE internal.source_years (
    source_id INTEGER NOT NULL,
    year INTEGER NOT NULL,
    citations DOUBLE NOT NULL,  -- those that count
    digest HUGEINT NOT NULL  -- of those that count, whatever their order
);

-- One row a year and warning about how its sources fit together.
CREATE TABLE internal.year_warnings (
    year INTEGER NOT NULL,
    message VARCHAR NOT NULL
);

-- One row a year that has much less than the loaded year before it.
CREATE TABLE internal.coverage_warnings (
    year INTEGER NOT NULL,
    message VARCHAR NOT NULL
);

-- One row a year that has loaded data. `revision` is a digest of the year's counted citations and
-- of its journals' identities, so it changes when they do and only then.
CREATE TABLE internal.data_years (
    year INTEGER NOT NULL,
    revision BIGINT NOT NULL
);

-- One row: the snapshot settings of the latest load, which `links` uses for years not analysed.
CREATE TABLE internal.snapshot_defaults (
    citation_window INTEGER,  -- NULL for all cited years
    self_citations BOOLEAN NOT NULL,
    citing_only BOOLEAN NOT NULL
);
INSERT INTO internal.snapshot_defaults VALUES (2, false, false);

-- One row a year that has a partition. What an imported partition lacks is NULL.
CREATE TABLE internal.analyses (
    year INTEGER NOT NULL,
    origin VARCHAR NOT NULL,  -- 'engine', 'custom' (a user's algorithm) or 'imported'
    algorithm VARCHAR,  -- the custom algorithm's name, or the imported file and level
    engine_version VARCHAR,
    input_fingerprint VARCHAR,
    data_revision BIGINT,
    citation_window INTEGER,  -- NULL for all cited years
    self_citations BOOLEAN,
    citing_only BOOLEAN,
    flow_model VARCHAR,
    markov_time DOUBLE,
    seed BIGINT,
    trials INTEGER,
    bootstrap_trials INTEGER,
    bootstraps INTEGER,
    confidence DOUBLE,
    core_method VARCHAR,
    links BIGINT,
    citations DOUBLE,
    codelength DOUBLE
);

-- One row a year and journal: the observed partition, modules numbered from 1 by falling flow.
CREATE TABLE internal.memberships (
    year INTEGER NOT NULL,
    journal_id INTEGER NOT NULL,
    module INTEGER NOT NULL,
    flow DOUBLE NOT NULL,
    cites BOOLEAN NOT NULL,  -- false when it is known to cite no other journal
    cited BOOLEAN NOT NULL,  -- false when it is known that no other journal cites it
    in_core BOOLEAN,
    support DOUBLE,
    flow_low DOUBLE,
    flow_high DOUBLE
);

-- One row a year and replicate.
CREATE TABLE internal.replicates (
    year INTEGER NOT NULL,
    replicate INTEGER NOT NULL,
    modules INTEGER NOT NULL,
    codelength DOUBLE NOT NULL
);

-- One row a year, replicate and journal.
CREATE TABLE internal.bootstrap_memberships (
    year INTEGER NOT NULL,
    replicate INTEGER NOT NULL,
    journal_id INTEGER NOT NULL,
    module INTEGER NOT NULL,
    flow FLOAT NOT NULL
);

-- One row a module of a year that has replicates.
CREATE TABLE internal.modules (
    year INTEGER NOT NULL,
    module INTEGER NOT NULL,
    core_proven BOOLEAN NOT NULL,
    significant BOOLEAN,
    associated_with INTEGER,
    flow_low DOUBLE,
    flow_high DOUBLE
);

-- One row a year and ordered pair of different modules with flow between them.
CREATE TABLE internal.module_links (
    year INTEGER NOT NULL,
    from_module INTEGER NOT NULL,
    to_module INTEGER NOT NULL,
    flow DOUBLE NOT NULL
);

-- One row a year, replicate and observed module. `home` is the replicate's module that holds most
-- of the core's flow, and `mismatches` counts the core's journals outside it. With `core_strays`
-- this places every core journal in every replicate, at a hundredth of the rows.
CREATE TABLE internal.core_homes (
    year INTEGER NOT NULL,
    replicate INTEGER NOT NULL,
    module INTEGER NOT NULL,
    home INTEGER NOT NULL,
    mismatches INTEGER NOT NULL
);

-- One row a year, replicate and core journal that is not in its core's home there.
CREATE TABLE internal.core_strays (
    year INTEGER NOT NULL,
    replicate INTEGER NOT NULL,
    journal_id INTEGER NOT NULL,
    module INTEGER NOT NULL
);

-- One row a year and pair of mutually non-significant modules, `module` > `partner`.
CREATE TABLE internal.module_partners (
    year INTEGER NOT NULL,
    module INTEGER NOT NULL,
    partner INTEGER NOT NULL,
    together INTEGER NOT NULL
);

-- One row a year and module: its lineage, and the one or two journals it is named after.
CREATE TABLE internal.module_lineages (
    year INTEGER NOT NULL,
    module INTEGER NOT NULL,
    lineage INTEGER NOT NULL,
    first_id INTEGER NOT NULL,
    second_id INTEGER
);

-- One row a name from the settings: it goes to the lineage that holds `journal_id` in `year`.
CREATE TABLE internal.field_names (
    name VARCHAR NOT NULL,
    journal_id INTEGER NOT NULL,
    year INTEGER NOT NULL
);

-- One row a split or merge. Its two groups share `joint_module` in one year, and are in
-- `module_1` and `module_2` in the other.
CREATE TABLE internal.changes (
    change INTEGER NOT NULL,
    from_year INTEGER NOT NULL,
    to_year INTEGER NOT NULL,
    kind VARCHAR NOT NULL,
    joint_module INTEGER NOT NULL,
    module_1 INTEGER NOT NULL,
    module_2 INTEGER NOT NULL,
    significant BOOLEAN,
    flow DOUBLE NOT NULL,
    together INTEGER
);

-- One row a change and journal. `position` counts from 1 within a side, by falling flow.
CREATE TABLE internal.change_journals (
    change INTEGER NOT NULL,
    journal_id INTEGER NOT NULL,
    side INTEGER NOT NULL,
    position INTEGER NOT NULL
);

-- Settings move from a column each into one map, so that a new setting needs no migration.
-- `recipe` has each setting that applied, by its name in the settings file. `method` lists those
-- that shape modules and are not at their default; years with equal methods can be compared.
CREATE TABLE internal.analyses_2 (
    year INTEGER NOT NULL,
    origin VARCHAR NOT NULL,  -- 'engine', 'custom' (a user's algorithm) or 'imported'
    algorithm VARCHAR,  -- the custom algorithm's name, or the imported file and level
    input_fingerprint VARCHAR,
    data_revision BIGINT,
    recipe MAP(VARCHAR, VARCHAR),
    method VARCHAR,
    links BIGINT,
    citations DOUBLE,
    codelength DOUBLE
);

INSERT INTO internal.analyses_2
SELECT
    year,
    origin,
    algorithm,
    input_fingerprint,
    data_revision,
    CASE WHEN origin <> 'imported' THEN map_from_entries(list_filter(map_entries(MAP {
        'flow': flow_model,
        'markov_time': markov_time::VARCHAR,
        'window': coalesce(citation_window::VARCHAR, 'all'),
        'self_citations': self_citations::VARCHAR,
        'citing_only': citing_only::VARCHAR,
        'trials': trials::VARCHAR,
        'bootstraps': bootstraps::VARCHAR,
        'bootstrap_trials': bootstrap_trials::VARCHAR,
        'confidence': confidence::VARCHAR,
        'cores': core_method,
        'seed': seed::VARCHAR,
        'engine_version': engine_version,
        'custom_algorithm': algorithm
    }), lambda entry: entry.value IS NOT NULL)) END,
    CASE WHEN origin <> 'imported' THEN concat_ws(
        ', ',
        'citing_only = ' || nullif(citing_only, false),
        'confidence = ' || nullif(confidence, 0.95),
        'custom_algorithm = ' || algorithm,
        'flow = ' || nullif(flow_model, 'unrecorded'),
        'markov_time = ' || nullif(markov_time, 1),
        'self_citations = ' || nullif(self_citations, false),
        'window = ' || nullif(coalesce(citation_window::VARCHAR, 'all'), '2')
    ) END,
    links,
    citations,
    codelength
FROM internal.analyses
ORDER BY year;

DROP TABLE internal.analyses;
ALTER TABLE internal.analyses_2 RENAME TO analyses;

-- One row: the snapshot settings of the latest load, which `links` uses for years not analysed.
CREATE TABLE internal.default_recipe (recipe MAP(VARCHAR, VARCHAR) NOT NULL);

INSERT INTO internal.default_recipe
SELECT MAP {
    'window': coalesce(citation_window::VARCHAR, 'all'),
    'self_citations': self_citations::VARCHAR,
    'citing_only': citing_only::VARCHAR
}
FROM internal.snapshot_defaults;

DROP TABLE internal.snapshot_defaults;

-- A citation row now belongs to one article where the source says which, so that articles can be
-- resampled. `article` is a digest of the article's id, and tells it from the others of its year.
ALTER TABLE internal.citations ADD COLUMN article BIGINT;

-- Format 1 kept every record and reference, so its summed rows are taken apart by its own rules.
CREATE TEMP TABLE old_sources AS
SELECT source_id, format, row_number() OVER (ORDER BY sha256, options) AS rank
FROM internal.sources
WHERE format IN ('wos', 'scopus', 'openalex', 'opencitations');

CREATE TEMP TABLE old_works AS
WITH ranked_labels AS (
    SELECT label_id, row_number() OVER (ORDER BY name, identifiers, abbreviations) AS rank
    FROM internal.labels
)
SELECT source.format, source_id, entry.record, entry.work, entry.year, label_id
FROM internal.records AS entry
JOIN old_sources AS source USING (source_id)
LEFT JOIN ranked_labels AS label USING (label_id)
QUALIFY 1 = row_number() OVER (
    PARTITION BY source.format, entry.work
    ORDER BY
        entry.version DESC, entry.reference_count DESC, entry.year DESC NULLS LAST,
        label.rank NULLS LAST, source.rank, entry.record
);

DELETE FROM internal.citations WHERE source_id IN (SELECT source_id FROM old_sources);

INSERT INTO internal.citations
WITH titles_with_commas AS (
    SELECT known.key, split_part(known.key, ', ', -1) AS ending, min(meaning.label_id) AS label_id
    FROM internal.journal_keys AS known
    JOIN internal.label_journals AS meaning USING (journal_id)
    WHERE contains(known.key, ', ')
    GROUP BY known.key
),

completed AS (
    SELECT reference.context, arg_max(title.label_id, length(title.key)) AS label_id
    FROM internal.named_references AS reference
    JOIN titles_with_commas AS title ON title.ending = split_part(reference.context, ', ', -1)
    WHERE ends_with(reference.context, ', ' || title.key)
    GROUP BY reference.context
),

meanings AS (
    SELECT known.identifier, max(entry.work) AS work
    FROM internal.record_identifiers AS known
    JOIN internal.records AS entry USING (source_id, record)
    GROUP BY known.identifier
),

distinct_links AS (
    SELECT
        coalesce(citing.work, link.citing) AS citing_work,
        coalesce(cited.work, link.cited) AS cited_work,
        arg_min(source_id, source.rank) AS source_id,
        max(link.year) AS year
    FROM internal.identifier_links AS link
    JOIN old_sources AS source USING (source_id)
    LEFT JOIN meanings AS citing ON citing.identifier = link.citing
    LEFT JOIN meanings AS cited ON cited.identifier = link.cited
    GROUP BY citing_work, cited_work
),

each_reference (source_id, year, citing_label, cited_label, cited_year, work) AS (
    SELECT source_id, citing.year, citing.label_id, coalesce(completed.label_id, reference.cited_label), reference.cited_year, citing.work
    FROM internal.named_references AS reference
    JOIN old_works AS citing USING (source_id, record)
    LEFT JOIN completed USING (context)
    UNION ALL
    SELECT citing.source_id, citing.year, citing.label_id, cited.label_id, cited.year, citing.work
    FROM internal.work_references AS reference
    JOIN old_works AS citing ON citing.source_id = reference.source_id AND citing.record = reference.record
    JOIN old_works AS cited ON cited.format = 'openalex' AND cited.work = reference.cited_work
    UNION ALL
    SELECT link.source_id, coalesce(citing.year, link.year), citing.label_id, cited.label_id, cited.year, citing.work
    FROM distinct_links AS link
    JOIN old_works AS citing ON citing.format = 'opencitations' AND citing.work = link.citing_work
    JOIN old_works AS cited ON cited.format = 'opencitations' AND cited.work = link.cited_work
)

SELECT source_id, year, citing_label, cited_label, cited_year, count(*), (md5_number_lower(work) >> 11)::BIGINT
FROM each_reference
WHERE year + citing_label + cited_label + cited_year IS NOT NULL
GROUP BY source_id, year, citing_label, cited_label, cited_year, work
ORDER BY year;

DROP TABLE temp.old_works;
DROP TABLE temp.old_sources;

-- One row a node of an imported partition, as its file gave it, so that aliases can be applied to
-- it later and undone. `journal_id` is what the name means in `memberships`.
CREATE TABLE internal.imported_nodes (
    year INTEGER NOT NULL,
    name VARCHAR NOT NULL,
    journal_id INTEGER NOT NULL,
    path VARCHAR NOT NULL,  -- its module at each level, from the top: '2:14'
    flow DOUBLE NOT NULL,
    cores VARCHAR NOT NULL  -- whether it is in the core at each level: '10'. Empty if unknown
);

INSERT INTO internal.imported_nodes
SELECT
    year, journal.name, journal_id, member.module::VARCHAR, member.flow,
    coalesce(member.in_core::INTEGER::VARCHAR, '')
FROM internal.memberships AS member
JOIN internal.journals AS journal USING (journal_id)
JOIN internal.analyses AS analysis USING (year)
WHERE analysis.origin = 'imported';

-- 1 to 12, where a table gives dates. A quarter has its first month.
ALTER TABLE internal.citations ADD COLUMN month TINYINT;
ALTER TABLE internal.repeats ADD COLUMN month TINYINT;

-- One row a period that tables give by a label. Its facts have `year` as their year: the last year
-- of a range, otherwise the label's position in time order, from 1.
CREATE TABLE internal.period_labels (
    year INTEGER NOT NULL,
    label VARCHAR NOT NULL
);

-- The same for each source, in its own spelling.
CREATE TABLE internal.source_periods (
    source_id INTEGER NOT NULL,
    year INTEGER NOT NULL,
    label VARCHAR NOT NULL
);

-- The source says that some of its links have no direction. Format 1 kept that as a warning.
ALTER TABLE internal.sources ADD COLUMN undirected BOOLEAN DEFAULT false;

UPDATE internal.sources
SET undirected = true
WHERE source_id IN (
    SELECT source_id FROM internal.source_notes WHERE contains(message, '(--flow undirected)')
);

-- Of the observed partition, when that is what the search maximised.
ALTER TABLE internal.analyses ADD COLUMN modularity DOUBLE;

-- An analysis is now of a period: one year, several, a part of one, or a label from a table.
-- `year` is its key and `period` its label. An imported partition has no label here.
ALTER TABLE internal.analyses ADD COLUMN period VARCHAR;

UPDATE internal.analyses SET period = year::VARCHAR WHERE origin <> 'imported';

-- One row a month that has loaded data, with a revision like that of its year.
CREATE TABLE internal.data_months (
    year INTEGER NOT NULL,
    month INTEGER NOT NULL,
    revision BIGINT NOT NULL
);

-- How a year's replicates were drawn. `noise` is equal for replicates that are drawn alike, and
-- `neighbour` names the year and data that a measured dispersion rests on.
ALTER TABLE internal.analyses ADD COLUMN resample VARCHAR;
ALTER TABLE internal.analyses ADD COLUMN dispersion DOUBLE;
ALTER TABLE internal.analyses ADD COLUMN noise VARCHAR;
ALTER TABLE internal.analyses ADD COLUMN neighbour VARCHAR;

UPDATE internal.analyses
SET recipe = map_concat(recipe, MAP {'resample': 'poisson'}), resample = 'poisson', dispersion = 1, noise = '1.0'
WHERE origin <> 'imported';

-- Of a significant change: the replicates that it takes to confirm it, the verdict, and the nearest
-- years in which the replicates are firm on either side.
ALTER TABLE internal.changes ADD COLUMN replicates_needed BIGINT;
ALTER TABLE internal.changes ADD COLUMN confirmed BOOLEAN;
ALTER TABLE internal.changes ADD COLUMN confirmed_from INTEGER;
ALTER TABLE internal.changes ADD COLUMN confirmed_to INTEGER;

-- One row a kind of result that an earlier release derived by other rules. `run` derives it again.
CREATE TABLE internal.outdated (result VARCHAR NOT NULL);

INSERT INTO internal.outdated
SELECT unnest(['lineages', 'changes'])
WHERE EXISTS (SELECT 1 FROM internal.analyses);

-- One row: what sentences call a node, several of them, and the weight of a link.
CREATE TABLE internal.nouns (node VARCHAR NOT NULL, nodes VARCHAR NOT NULL, weight VARCHAR NOT NULL);

INSERT INTO internal.nouns VALUES ('journal', 'journals', 'citations');

-- In lower case. Empty if the record gives none, and NULL if it was read before DOIs were kept.
ALTER TABLE internal.records ADD COLUMN doi VARCHAR;

-- Why the reference may be to no journal, or empty. It counts only if its name is a journal's.
ALTER TABLE internal.named_references ADD COLUMN doubt VARCHAR DEFAULT '';

-- The cited work's DOI, or empty.
ALTER TABLE internal.named_references ADD COLUMN doi VARCHAR DEFAULT '';

-- A year may have a tree of modules. `memberships` and all that follows from it then hold one of
-- its levels, which `level` names. A flat partition has no rows in the tables below.
ALTER TABLE internal.analyses ADD COLUMN level INTEGER;

-- One row a year, level and module of the observed tree. Each level is a whole partition, numbered
-- from 1 by falling flow: a module with no modules in it is repeated at the levels below.
CREATE TABLE internal.tree_modules (
    year INTEGER NOT NULL,
    level INTEGER NOT NULL,
    module INTEGER NOT NULL,
    path VARCHAR NOT NULL,  -- its rank among its siblings, after those of its ancestors: '2:1'
    core_proven BOOLEAN,
    significant BOOLEAN
);

-- One row a year, level and journal.
CREATE TABLE internal.tree_memberships (
    year INTEGER NOT NULL,
    level INTEGER NOT NULL,
    journal_id INTEGER NOT NULL,
    module INTEGER NOT NULL,
    in_core BOOLEAN,
    support DOUBLE
);

-- One row a year, replicate, finest module, and module that is it or holds it. A replicate's modules
-- are numbered depth first, and `bootstrap_memberships` has each journal's finest.
CREATE TABLE internal.replicate_branches (
    year INTEGER NOT NULL,
    replicate INTEGER NOT NULL,
    finest INTEGER NOT NULL,
    module INTEGER NOT NULL
);

-- One row a year, replicate and finest module: its module in the cut that matches the level shown.
CREATE TABLE internal.replicate_cuts (
    year INTEGER NOT NULL,
    replicate INTEGER NOT NULL,
    finest INTEGER NOT NULL,
    module INTEGER NOT NULL
);

-- Whether a change passed the test of each year's own level, and failed against a common reference.
ALTER TABLE internal.changes ADD COLUMN by_depth BOOLEAN;

-- What a record holds besides its journal and references' journals. Text is as the file wrote it,
-- and empty where the record lacks it.

-- One row per record that was read with these details.
CREATE TABLE internal.record_details (
    source_id INTEGER NOT NULL,
    record BIGINT NOT NULL,
    title VARCHAR NOT NULL,
    first_author VARCHAR NOT NULL,
    author_key VARCHAR NOT NULL,  -- equal for one first author's records, whatever their database
    type VARCHAR NOT NULL,
    publisher VARCHAR NOT NULL
);

-- One row per record and keyword.
CREATE TABLE internal.record_keywords (
    source_id INTEGER NOT NULL,
    record BIGINT NOT NULL,
    keyword VARCHAR NOT NULL,
    by_author BOOLEAN NOT NULL  -- false for a term that a database assigned, such as Keywords Plus
);

-- One row per record and reference that is written out. Those by id are in `work_references`.
CREATE TABLE internal.reference_texts (
    source_id INTEGER NOT NULL,
    record BIGINT NOT NULL,
    style VARCHAR NOT NULL,  -- 'wos' (Doe J, 2011, J EX, V3, P14, DOI 10.1/x) or 'scopus'
    text VARCHAR NOT NULL USING COMPRESSION zstd
);

-- One row per article that has a year: the one record that counts for it, of all files and databases.
CREATE TABLE internal.articles (
    article BIGINT NOT NULL,  -- as in `citations`
    year INTEGER NOT NULL,
    source_id INTEGER NOT NULL,
    record BIGINT NOT NULL,
    label_id INTEGER,  -- its journal
    doi VARCHAR
);

-- The latest and fullest record of each work. Of databases that share a DOI, the one that counts is
-- the one whose citations were kept.
INSERT INTO internal.articles BY NAME
WITH works AS (
    SELECT
        (md5_number_lower(entry.work) >> 11)::BIGINT AS article,
        entry.* REPLACE (nullif(max(entry.doi) OVER (PARTITION BY source.format, entry.work), '') AS doi),
        source.format || starts_with(entry.work, 'doi:') AS origin
    FROM internal.records AS entry
    JOIN internal.sources AS source USING (source_id)
    QUALIFY 1 = row_number() OVER (
        PARTITION BY source.format, entry.work
        ORDER BY
            entry.version DESC, entry.reference_count DESC, entry.year DESC NULLS LAST,
            source.sha256, entry.record
    )
),
citing AS (
    SELECT DISTINCT source_id, article, true AS cites FROM internal.citations
)
SELECT article, year, source_id, record, label_id, doi
FROM works
LEFT JOIN citing USING (source_id, article)
WHERE version <> 'deleted' AND year IS NOT NULL
QUALIFY doi IS NULL OR origin = first_value(origin) OVER (
    PARTITION BY doi ORDER BY cites NULLS LAST, reference_count DESC, origin
)
ORDER BY year, article;

-- Which version of the readers read it. A file of records from an earlier one is read again.
ALTER TABLE internal.sources ADD COLUMN reader_version INTEGER DEFAULT 0;

-- How many records the search found, if the file is a page of its results.
ALTER TABLE internal.sources ADD COLUMN stated_records BIGINT;

-- One row per label: checksums of its spelling and of its words' starts, which tell what it may match.
-- A release that changes either rule empties this table.
CREATE TABLE internal.label_checksums (
    label_id INTEGER NOT NULL,
    spelling UINTEGER NOT NULL,
    starts UINTEGER NOT NULL
);

-- At most one row: the document types and years that count. NULL keeps all.
CREATE TABLE internal.scope (
    types VARCHAR[],
    first_year INTEGER,
    last_year INTEGER
);

-- One row per article whose type is not among those kept.
CREATE TABLE internal.articles_left_out (
    year INTEGER NOT NULL,
    article BIGINT NOT NULL
);

-- One row per record and further field that a network asks for.
CREATE TABLE internal.record_fields (
    source_id INTEGER NOT NULL,
    record BIGINT NOT NULL,
    field VARCHAR NOT NULL,
    text VARCHAR NOT NULL
);

-- Each network has its own copy of the tables below. Its nodes are the rows of its `journals`.

-- One row per step whose result is stored: a digest of what it was computed from.
CREATE TABLE internal.derived (
    step VARCHAR NOT NULL,
    digest VARCHAR NOT NULL
);

-- One row per article and node of a topic network.
CREATE TABLE internal.node_uses (
    year INTEGER NOT NULL,
    article BIGINT NOT NULL,
    journal_id INTEGER NOT NULL,
    listed BOOLEAN NOT NULL,  -- among its references, or its authors' own keywords
    in_title BOOLEAN NOT NULL
);

-- One row per cited work: its DOI and fullest spelling.
CREATE TABLE internal.node_details (
    journal_id INTEGER NOT NULL,
    doi VARCHAR,
    reference VARCHAR
);

-- One row per node that so many articles share that it tells none from another.
CREATE TABLE internal.search_terms (
    journal_id INTEGER NOT NULL,
    share DOUBLE NOT NULL
);

-- One row per module and word that sets its articles apart, the most telling first.
CREATE TABLE internal.module_words (
    year INTEGER NOT NULL,
    module INTEGER NOT NULL,
    position INTEGER NOT NULL,
    word VARCHAR NOT NULL,
    articles INTEGER NOT NULL,
    in_name BOOLEAN NOT NULL
);

-- One row per module and article that belongs to it, the most typical first.
CREATE TABLE internal.module_articles (
    year INTEGER NOT NULL,
    module INTEGER NOT NULL,
    article BIGINT NOT NULL,
    position INTEGER NOT NULL
);

-- Each topic network has its own copy of these. A spelling is known by the fingerprint of its text.

-- One row per distinct reference or keyword, so that none is read twice.
CREATE TABLE internal.node_spellings (
    spelling UBIGINT NOT NULL,
    key VARCHAR,  -- what is compared; NULL if it names no one node
    label VARCHAR,  -- the name that it would give its node
    hint VARCHAR  -- what would tell that from a namesake
);

-- One row per spelling that has a key. Spellings are numbered from the commonest.
CREATE TABLE internal.spelling_nodes (
    position INTEGER NOT NULL,
    spelling UBIGINT NOT NULL,
    uses INTEGER NOT NULL,
    head INTEGER NOT NULL,  -- the position of the commonest that the rules join it to
    journal_id INTEGER  -- after the thesaurus; NULL if that drops it
);

-- One row per file that `fetch` saved.
CREATE TABLE internal.fetches (
    source_id INTEGER NOT NULL,
    query VARCHAR NOT NULL,  -- as an OpenAlex filter, without the years
    fetched DATE NOT NULL
);

-- One row per OpenAlex work that was looked up because it is cited. It is no article of the data.
CREATE TABLE internal.cited_works (
    source_id INTEGER NOT NULL,
    work VARCHAR NOT NULL,
    year INTEGER,
    label_id INTEGER,  -- its journal
    doi VARCHAR NOT NULL,
    title VARCHAR NOT NULL,
    first_author VARCHAR NOT NULL  -- given name first
);

-- Topics, their shares and their trends. All but the given names is derived, and replaced as a whole.

-- One row, once topics have been sought.
CREATE TABLE internal.trend_tests (
    basis VARCHAR NOT NULL,  -- what is counted: journals, works, keywords, titles or counts
    articles INTEGER,
    blocks INTEGER,
    permutations INTEGER NOT NULL,  -- 0 if the shares are untested
    smallest_growth DOUBLE
);

-- One row per period that was compared, with the revision of its data.
CREATE TABLE internal.trend_periods (
    year INTEGER NOT NULL,
    revision BIGINT NOT NULL
);

-- One row per topic, numbered from 1 by falling share.
CREATE TABLE internal.topics (
    topic INTEGER NOT NULL,
    name VARCHAR NOT NULL,  -- unless the settings name it or its lineage
    lineage INTEGER,
    share DOUBLE NOT NULL,
    articles INTEGER,
    tested BOOLEAN NOT NULL,
    smallest_growth DOUBLE
);

-- One row per name from the settings: it goes to the topic that holds `journal_id`.
CREATE TABLE internal.given_topic_names (
    name VARCHAR NOT NULL,
    journal_id INTEGER NOT NULL
);

-- One row per pooled node.
CREATE TABLE internal.topic_nodes (
    topic INTEGER NOT NULL,
    journal_id INTEGER NOT NULL,
    articles INTEGER,
    position INTEGER NOT NULL
);

-- One row per topic and one of the words that mark it. Position 1 marks it best.
CREATE TABLE internal.topic_words (
    topic INTEGER NOT NULL,
    position INTEGER NOT NULL,
    word VARCHAR NOT NULL,
    articles INTEGER NOT NULL
);

-- One row per article that has a main topic. Within the topic's earlier and later articles,
-- position 1 is the most typical.
CREATE TABLE internal.topic_articles (
    topic INTEGER NOT NULL,
    year INTEGER NOT NULL,  -- the article's own
    article BIGINT NOT NULL,
    recent BOOLEAN NOT NULL,
    position INTEGER NOT NULL
);

-- One row per topic and period, and one a topic and calendar year.
CREATE TABLE internal.topic_shares (
    topic INTEGER NOT NULL,
    is_period BOOLEAN NOT NULL,
    year INTEGER NOT NULL,
    articles INTEGER,
    all_articles INTEGER,
    share DOUBLE NOT NULL,
    share_low DOUBLE,
    share_high DOUBLE
);

-- One row per finding. A node has `journal_id` and its topic; a tie goes from `topic` to `other_topic`.
CREATE TABLE internal.trends (
    trend INTEGER NOT NULL,
    family VARCHAR NOT NULL,
    kind VARCHAR NOT NULL,
    topic INTEGER NOT NULL,
    other_topic INTEGER,
    journal_id INTEGER,
    from_year INTEGER NOT NULL,
    to_year INTEGER NOT NULL,
    p DOUBLE NOT NULL,
    significant BOOLEAN NOT NULL,
    clears_floor BOOLEAN NOT NULL,
    caveat VARCHAR,
    size DOUBLE NOT NULL
);

-- One row per finding and period in which its share is defined.
CREATE TABLE internal.trend_shares (
    trend INTEGER NOT NULL,
    year INTEGER NOT NULL,
    articles INTEGER NOT NULL,
    all_articles INTEGER NOT NULL,
    share DOUBLE NOT NULL,
    share_low DOUBLE NOT NULL,
    share_high DOUBLE NOT NULL
);

-- The rest of a record. NULL is what it lacks, or what an earlier release did not keep.
ALTER TABLE internal.record_details ADD COLUMN id VARCHAR;  -- if `records.work` is not its id
ALTER TABLE internal.record_details ADD COLUMN abstract VARCHAR;
ALTER TABLE internal.record_details ADD COLUMN authors VARCHAR[];
ALTER TABLE internal.record_details ADD COLUMN full_names VARCHAR[];  -- in the order of `authors`
ALTER TABLE internal.record_details ADD COLUMN countries VARCHAR[];  -- ISO 3166 codes of two letters
ALTER TABLE internal.record_details ADD COLUMN cited_by INTEGER;
ALTER TABLE internal.record_details ADD COLUMN retracted BOOLEAN;

UPDATE internal.record_details SET retracted = contains(lower(type), 'retract');

-- One row per country that a record has had.
CREATE TABLE internal.countries (
    code VARCHAR NOT NULL,
    name VARCHAR NOT NULL
);

-- An article's references are those of (source_id, record). The rest comes from its fullest record,
-- which may be another database's.
ALTER TABLE internal.articles ADD COLUMN details_source INTEGER;
ALTER TABLE internal.articles ADD COLUMN details_record BIGINT;
ALTER TABLE internal.articles ADD COLUMN id VARCHAR;
ALTER TABLE internal.articles ADD COLUMN cited_by INTEGER;
ALTER TABLE internal.articles ADD COLUMN retracted BOOLEAN;  -- in any of its records

UPDATE internal.articles
SET
    details_source = entry.source_id,
    details_record = entry.record,
    id = CASE WHEN NOT regexp_matches(entry.work, '^doi:| ') THEN entry.work END,
    retracted = coalesce(entry.retracted, false)
FROM (FROM internal.records LEFT JOIN internal.record_details USING (source_id, record)) AS entry
WHERE entry.source_id = articles.source_id AND entry.record = articles.record;

-- One row per article and id that another database has for it.
CREATE TABLE internal.other_ids (
    article BIGINT NOT NULL,
    id VARCHAR NOT NULL
);

INSERT INTO internal.other_ids
SELECT DISTINCT counted.article, entry.work
FROM internal.records AS entry
JOIN internal.articles AS counted USING (doi)
WHERE entry.work NOT IN (SELECT id FROM internal.articles WHERE id IS NOT NULL);

-- These two take the place of `reference_texts`, whose rows move here when works are next made.

-- One row per distinct reference that is written out. The last three are as in `node_spellings`.
CREATE TABLE internal.written_references (
    spelling UBIGINT NOT NULL,  -- the `internal.fingerprint` of its text
    text VARCHAR NOT NULL,
    key VARCHAR,
    label VARCHAR,
    hint VARCHAR
);

-- One row per record and reference that is written out.
CREATE TABLE internal.record_references (
    source_id INTEGER NOT NULL,
    record BIGINT NOT NULL,
    spelling UBIGINT NOT NULL
);

-- Each network has its own copy of the tables below.

-- One row per cited work whose fullest reference is in `written_references`, and not in `node_details`.
CREATE TABLE internal.node_references (
    journal_id INTEGER NOT NULL,
    spelling UBIGINT NOT NULL
);

-- One row per name in the thesaurus and the spelling that it first meant.
CREATE TABLE internal.thesaurus_meanings (
    name VARCHAR NOT NULL,
    spelling UBIGINT NOT NULL
);

-- NULL until a command applies them.
ALTER TABLE internal.scope ADD COLUMN retracted BOOLEAN;  -- whether retracted records count
ALTER TABLE internal.scope ADD COLUMN screen VARCHAR;  -- a digest of the screening lists

-- A step of `record_counts`.
ALTER TABLE internal.articles_left_out ADD COLUMN reason VARCHAR DEFAULT 'outside types or years';

-- Its rows are single citations, since it has no column of counts.
ALTER TABLE internal.sources ADD COLUMN lists_events BOOLEAN DEFAULT false;

UPDATE internal.sources
SET lists_events = true
WHERE format = 'table'
    AND source_id IN (SELECT source_id FROM internal.source_notes WHERE contains(message, 'no count column'));

-- 'quarter' or 'month' if that is how it names its periods, and otherwise empty.
ALTER TABLE internal.sources ADD COLUMN part_of_year VARCHAR DEFAULT '';

-- None of its links has a direction. `undirected` says that some have none.
ALTER TABLE internal.sources ADD COLUMN all_undirected BOOLEAN DEFAULT false;

UPDATE internal.sources SET all_undirected = undirected AND format <> 'pajek';
