CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.analyses("year" INTEGER NOT NULL, origin VARCHAR NOT NULL, algorithm VARCHAR, input_fingerprint VARCHAR, data_revision BIGINT, recipe MAP(VARCHAR, VARCHAR), "method" VARCHAR, links BIGINT, citations DOUBLE, codelength DOUBLE, modularity DOUBLE, period VARCHAR, resample VARCHAR, dispersion DOUBLE, noise VARCHAR, neighbour VARCHAR, "level" INTEGER);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.bootstrap_memberships("year" INTEGER NOT NULL, replicate INTEGER NOT NULL, journal_id INTEGER NOT NULL, module INTEGER NOT NULL, flow FLOAT NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.change_journals(change INTEGER NOT NULL, journal_id INTEGER NOT NULL, side INTEGER NOT NULL, "position" INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.changes(change INTEGER NOT NULL, from_year INTEGER NOT NULL, to_year INTEGER NOT NULL, kind VARCHAR NOT NULL, joint_module INTEGER NOT NULL, module_1 INTEGER NOT NULL, module_2 INTEGER NOT NULL, significant BOOLEAN, flow DOUBLE NOT NULL, together INTEGER, replicates_needed BIGINT, confirmed BOOLEAN, confirmed_from INTEGER, confirmed_to INTEGER, by_depth BOOLEAN);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.core_homes("year" INTEGER NOT NULL, replicate INTEGER NOT NULL, module INTEGER NOT NULL, home INTEGER NOT NULL, mismatches INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.core_strays("year" INTEGER NOT NULL, replicate INTEGER NOT NULL, journal_id INTEGER NOT NULL, module INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.data_months("year" INTEGER NOT NULL, "month" INTEGER NOT NULL, revision BIGINT NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.data_years("year" INTEGER NOT NULL, revision BIGINT NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.default_recipe(recipe MAP(VARCHAR, VARCHAR) NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.derived(step VARCHAR NOT NULL, digest VARCHAR NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.field_names("name" VARCHAR NOT NULL, journal_id INTEGER NOT NULL, "year" INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.given_topic_names("name" VARCHAR NOT NULL, journal_id INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.imported_nodes("year" INTEGER NOT NULL, "name" VARCHAR NOT NULL, journal_id INTEGER NOT NULL, path VARCHAR NOT NULL, flow DOUBLE NOT NULL, cores VARCHAR NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.journals(journal_id INTEGER NOT NULL, "name" VARCHAR NOT NULL, sort_key VARCHAR NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.memberships("year" INTEGER NOT NULL, journal_id INTEGER NOT NULL, module INTEGER NOT NULL, flow DOUBLE NOT NULL, cites BOOLEAN NOT NULL, cited BOOLEAN NOT NULL, in_core BOOLEAN, support DOUBLE, flow_low DOUBLE, flow_high DOUBLE);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.module_articles("year" INTEGER NOT NULL, module INTEGER NOT NULL, article BIGINT NOT NULL, "position" INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.module_lineages("year" INTEGER NOT NULL, module INTEGER NOT NULL, lineage INTEGER NOT NULL, first_id INTEGER NOT NULL, second_id INTEGER);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.module_links("year" INTEGER NOT NULL, from_module INTEGER NOT NULL, to_module INTEGER NOT NULL, flow DOUBLE NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.module_partners("year" INTEGER NOT NULL, module INTEGER NOT NULL, partner INTEGER NOT NULL, together INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.module_words("year" INTEGER NOT NULL, module INTEGER NOT NULL, "position" INTEGER NOT NULL, word VARCHAR NOT NULL, articles INTEGER NOT NULL, in_name BOOLEAN NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.modules("year" INTEGER NOT NULL, module INTEGER NOT NULL, core_proven BOOLEAN NOT NULL, significant BOOLEAN, associated_with INTEGER, flow_low DOUBLE, flow_high DOUBLE);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.node_details(journal_id INTEGER NOT NULL, doi VARCHAR, reference VARCHAR);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.node_references(journal_id INTEGER NOT NULL, spelling UBIGINT NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.node_spellings(spelling UBIGINT NOT NULL, "key" VARCHAR, "label" VARCHAR, hint VARCHAR);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.node_uses("year" INTEGER NOT NULL, article BIGINT NOT NULL, journal_id INTEGER NOT NULL, listed BOOLEAN NOT NULL, in_title BOOLEAN NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.nouns(node VARCHAR NOT NULL, nodes VARCHAR NOT NULL, weight VARCHAR NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.outdated(result VARCHAR NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.period_labels("year" INTEGER NOT NULL, "label" VARCHAR NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.replicate_branches("year" INTEGER NOT NULL, replicate INTEGER NOT NULL, finest INTEGER NOT NULL, module INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.replicate_cuts("year" INTEGER NOT NULL, replicate INTEGER NOT NULL, finest INTEGER NOT NULL, module INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.replicates("year" INTEGER NOT NULL, replicate INTEGER NOT NULL, modules INTEGER NOT NULL, codelength DOUBLE NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.search_terms(journal_id INTEGER NOT NULL, "share" DOUBLE NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.spelling_nodes("position" INTEGER NOT NULL, spelling UBIGINT NOT NULL, uses INTEGER NOT NULL, head INTEGER NOT NULL, journal_id INTEGER);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.thesaurus_meanings("name" VARCHAR NOT NULL, spelling UBIGINT NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.topic_articles(topic INTEGER NOT NULL, "year" INTEGER NOT NULL, article BIGINT NOT NULL, recent BOOLEAN NOT NULL, "position" INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.topic_nodes(topic INTEGER NOT NULL, journal_id INTEGER NOT NULL, articles INTEGER, "position" INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.topic_shares(topic INTEGER NOT NULL, is_period BOOLEAN NOT NULL, "year" INTEGER NOT NULL, articles INTEGER, all_articles INTEGER, "share" DOUBLE NOT NULL, share_low DOUBLE, share_high DOUBLE);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.topic_words(topic INTEGER NOT NULL, "position" INTEGER NOT NULL, word VARCHAR NOT NULL, articles INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.topics(topic INTEGER NOT NULL, "name" VARCHAR NOT NULL, lineage INTEGER, "share" DOUBLE NOT NULL, articles INTEGER, tested BOOLEAN NOT NULL, smallest_growth DOUBLE);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.tree_memberships("year" INTEGER NOT NULL, "level" INTEGER NOT NULL, journal_id INTEGER NOT NULL, module INTEGER NOT NULL, in_core BOOLEAN, support DOUBLE);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.tree_modules("year" INTEGER NOT NULL, "level" INTEGER NOT NULL, module INTEGER NOT NULL, path VARCHAR NOT NULL, core_proven BOOLEAN, significant BOOLEAN);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.trend_periods("year" INTEGER NOT NULL, revision BIGINT NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.trend_shares(trend INTEGER NOT NULL, "year" INTEGER NOT NULL, articles INTEGER NOT NULL, all_articles INTEGER NOT NULL, "share" DOUBLE NOT NULL, share_low DOUBLE NOT NULL, share_high DOUBLE NOT NULL);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.trend_tests(basis VARCHAR NOT NULL, articles INTEGER, blocks INTEGER, permutations INTEGER NOT NULL, smallest_growth DOUBLE);
CREATE SCHEMA IF NOT EXISTS cocitation_internal;
CREATE TABLE cocitation_internal.trends(trend INTEGER NOT NULL, "family" VARCHAR NOT NULL, kind VARCHAR NOT NULL, topic INTEGER NOT NULL, other_topic INTEGER, journal_id INTEGER, from_year INTEGER NOT NULL, to_year INTEGER NOT NULL, p DOUBLE NOT NULL, significant BOOLEAN NOT NULL, clears_floor BOOLEAN NOT NULL, caveat VARCHAR, size DOUBLE NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.analyses("year" INTEGER NOT NULL, origin VARCHAR NOT NULL, algorithm VARCHAR, input_fingerprint VARCHAR, data_revision BIGINT, recipe MAP(VARCHAR, VARCHAR), "method" VARCHAR, links BIGINT, citations DOUBLE, codelength DOUBLE, modularity DOUBLE, period VARCHAR, resample VARCHAR, dispersion DOUBLE, noise VARCHAR, neighbour VARCHAR, "level" INTEGER);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.bootstrap_memberships("year" INTEGER NOT NULL, replicate INTEGER NOT NULL, journal_id INTEGER NOT NULL, module INTEGER NOT NULL, flow FLOAT NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.change_journals(change INTEGER NOT NULL, journal_id INTEGER NOT NULL, side INTEGER NOT NULL, "position" INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.changes(change INTEGER NOT NULL, from_year INTEGER NOT NULL, to_year INTEGER NOT NULL, kind VARCHAR NOT NULL, joint_module INTEGER NOT NULL, module_1 INTEGER NOT NULL, module_2 INTEGER NOT NULL, significant BOOLEAN, flow DOUBLE NOT NULL, together INTEGER, replicates_needed BIGINT, confirmed BOOLEAN, confirmed_from INTEGER, confirmed_to INTEGER, by_depth BOOLEAN);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.core_homes("year" INTEGER NOT NULL, replicate INTEGER NOT NULL, module INTEGER NOT NULL, home INTEGER NOT NULL, mismatches INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.core_strays("year" INTEGER NOT NULL, replicate INTEGER NOT NULL, journal_id INTEGER NOT NULL, module INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.data_months("year" INTEGER NOT NULL, "month" INTEGER NOT NULL, revision BIGINT NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.data_years("year" INTEGER NOT NULL, revision BIGINT NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.default_recipe(recipe MAP(VARCHAR, VARCHAR) NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.derived(step VARCHAR NOT NULL, digest VARCHAR NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.field_names("name" VARCHAR NOT NULL, journal_id INTEGER NOT NULL, "year" INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.given_topic_names("name" VARCHAR NOT NULL, journal_id INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.imported_nodes("year" INTEGER NOT NULL, "name" VARCHAR NOT NULL, journal_id INTEGER NOT NULL, path VARCHAR NOT NULL, flow DOUBLE NOT NULL, cores VARCHAR NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.journals(journal_id INTEGER NOT NULL, "name" VARCHAR NOT NULL, sort_key VARCHAR NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.memberships("year" INTEGER NOT NULL, journal_id INTEGER NOT NULL, module INTEGER NOT NULL, flow DOUBLE NOT NULL, cites BOOLEAN NOT NULL, cited BOOLEAN NOT NULL, in_core BOOLEAN, support DOUBLE, flow_low DOUBLE, flow_high DOUBLE);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.module_articles("year" INTEGER NOT NULL, module INTEGER NOT NULL, article BIGINT NOT NULL, "position" INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.module_lineages("year" INTEGER NOT NULL, module INTEGER NOT NULL, lineage INTEGER NOT NULL, first_id INTEGER NOT NULL, second_id INTEGER);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.module_links("year" INTEGER NOT NULL, from_module INTEGER NOT NULL, to_module INTEGER NOT NULL, flow DOUBLE NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.module_partners("year" INTEGER NOT NULL, module INTEGER NOT NULL, partner INTEGER NOT NULL, together INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.module_words("year" INTEGER NOT NULL, module INTEGER NOT NULL, "position" INTEGER NOT NULL, word VARCHAR NOT NULL, articles INTEGER NOT NULL, in_name BOOLEAN NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.modules("year" INTEGER NOT NULL, module INTEGER NOT NULL, core_proven BOOLEAN NOT NULL, significant BOOLEAN, associated_with INTEGER, flow_low DOUBLE, flow_high DOUBLE);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.node_details(journal_id INTEGER NOT NULL, doi VARCHAR, reference VARCHAR);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.node_references(journal_id INTEGER NOT NULL, spelling UBIGINT NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.node_spellings(spelling UBIGINT NOT NULL, "key" VARCHAR, "label" VARCHAR, hint VARCHAR);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.node_uses("year" INTEGER NOT NULL, article BIGINT NOT NULL, journal_id INTEGER NOT NULL, listed BOOLEAN NOT NULL, in_title BOOLEAN NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.nouns(node VARCHAR NOT NULL, nodes VARCHAR NOT NULL, weight VARCHAR NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.outdated(result VARCHAR NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.period_labels("year" INTEGER NOT NULL, "label" VARCHAR NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.replicate_branches("year" INTEGER NOT NULL, replicate INTEGER NOT NULL, finest INTEGER NOT NULL, module INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.replicate_cuts("year" INTEGER NOT NULL, replicate INTEGER NOT NULL, finest INTEGER NOT NULL, module INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.replicates("year" INTEGER NOT NULL, replicate INTEGER NOT NULL, modules INTEGER NOT NULL, codelength DOUBLE NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.search_terms(journal_id INTEGER NOT NULL, "share" DOUBLE NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.spelling_nodes("position" INTEGER NOT NULL, spelling UBIGINT NOT NULL, uses INTEGER NOT NULL, head INTEGER NOT NULL, journal_id INTEGER);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.thesaurus_meanings("name" VARCHAR NOT NULL, spelling UBIGINT NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.topic_articles(topic INTEGER NOT NULL, "year" INTEGER NOT NULL, article BIGINT NOT NULL, recent BOOLEAN NOT NULL, "position" INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.topic_nodes(topic INTEGER NOT NULL, journal_id INTEGER NOT NULL, articles INTEGER, "position" INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.topic_shares(topic INTEGER NOT NULL, is_period BOOLEAN NOT NULL, "year" INTEGER NOT NULL, articles INTEGER, all_articles INTEGER, "share" DOUBLE NOT NULL, share_low DOUBLE, share_high DOUBLE);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.topic_words(topic INTEGER NOT NULL, "position" INTEGER NOT NULL, word VARCHAR NOT NULL, articles INTEGER NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.topics(topic INTEGER NOT NULL, "name" VARCHAR NOT NULL, lineage INTEGER, "share" DOUBLE NOT NULL, articles INTEGER, tested BOOLEAN NOT NULL, smallest_growth DOUBLE);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.tree_memberships("year" INTEGER NOT NULL, "level" INTEGER NOT NULL, journal_id INTEGER NOT NULL, module INTEGER NOT NULL, in_core BOOLEAN, support DOUBLE);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.tree_modules("year" INTEGER NOT NULL, "level" INTEGER NOT NULL, module INTEGER NOT NULL, path VARCHAR NOT NULL, core_proven BOOLEAN, significant BOOLEAN);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.trend_periods("year" INTEGER NOT NULL, revision BIGINT NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.trend_shares(trend INTEGER NOT NULL, "year" INTEGER NOT NULL, articles INTEGER NOT NULL, all_articles INTEGER NOT NULL, "share" DOUBLE NOT NULL, share_low DOUBLE NOT NULL, share_high DOUBLE NOT NULL);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.trend_tests(basis VARCHAR NOT NULL, articles INTEGER, blocks INTEGER, permutations INTEGER NOT NULL, smallest_growth DOUBLE);
CREATE SCHEMA IF NOT EXISTS keywords_internal;
CREATE TABLE keywords_internal.trends(trend INTEGER NOT NULL, "family" VARCHAR NOT NULL, kind VARCHAR NOT NULL, topic INTEGER NOT NULL, other_topic INTEGER, journal_id INTEGER, from_year INTEGER NOT NULL, to_year INTEGER NOT NULL, p DOUBLE NOT NULL, significant BOOLEAN NOT NULL, clears_floor BOOLEAN NOT NULL, caveat VARCHAR, size DOUBLE NOT NULL);
DELETE FROM cocitation_internal.analyses;
INSERT INTO cocitation_internal.analyses VALUES
(2024, 'engine', 'modularity', '661a7c72d4b85fbd8579210b14b6cfcb7e8f5a7b92b962be39d8ee8c8ddd4172', 2758273505020766131, MAP {'algorithm': 'modularity', 'resolution': '1.3', 'flow': 'undirected', 'periods': '1', 'max_nodes': '300', 'min_articles': '3', 'max_share': '0.15', 'counting': 'fractional', 'trials': '100', 'resample': 'auto', 'bootstraps': '3', 'bootstrap_trials': '2', 'confidence': '0.95', 'cores': 'exact', 'seed': '1', 'network': 'cocitation', 'excluded_ids': '[1, 2, 3, 4, 5, 6, 7]', 'engine_version': '2'}, 'algorithm = modularity, counting = fractional, flow = undirected, max_nodes = 300, max_share = 0.15, min_articles = 3, resolution = 1.3', 3, '2.5', '2.321928094887362', '-0.28400000000000014', '2024', 'articles', '0.7', 'df8f1dbca01e8a4ea005eca5cf62a60f0550aa55e3c5d97cd99fa2edd3b89793', NULL, NULL);

DELETE FROM cocitation_internal.bootstrap_memberships;
INSERT INTO cocitation_internal.bootstrap_memberships VALUES
(2024, 1, 8, 1, '0.3333333432674408'),
(2024, 1, 9, 1, '0.3333333432674408'),
(2024, 1, 16, 1, '0.3333333432674408'),
(2024, 2, 8, 3, '0.0'),
(2024, 2, 9, 1, '0.0'),
(2024, 2, 16, 2, '0.0'),
(2024, 3, 8, 1, '0.5'),
(2024, 3, 9, 2, '0.0'),
(2024, 3, 16, 1, '0.5');

DELETE FROM cocitation_internal.core_homes;
INSERT INTO cocitation_internal.core_homes VALUES
(2024, 1, 1, 1, 0),
(2024, 1, 2, 1, 0),
(2024, 2, 1, 2, 0),
(2024, 2, 2, 1, 0),
(2024, 3, 1, 1, 0),
(2024, 3, 2, 2, 0);

DELETE FROM cocitation_internal.data_years;
INSERT INTO cocitation_internal.data_years VALUES
(2013, 4661563584751055639),
(2014, 6310202195671458562),
(2016, 4884407020106324563),
(2017, 1504694508286422432),
(2024, 2758273505020766131),
(2025, 1927724101983326795);

DELETE FROM cocitation_internal.default_recipe;
INSERT INTO cocitation_internal.default_recipe VALUES
(MAP {});

DELETE FROM cocitation_internal.derived;
INSERT INTO cocitation_internal.derived VALUES
('joins', 'cbebfc88a41d07cf4cbca98f3cba6098d5de67fb0b84051dd211bfaa236260df'),
('nodes', '3ec0c8f2fc5d9b6075830985bf1adc0af5a0c4b12c61d8e213bff37c80a6baca'),
('spellings', 'c4005d1729bfa578e3ecd9b48d5f94f9ba0e9c5540e99ba263e9a1fa95977a34'),
('words', 'b044ca423c7a7c7bc5c86f6669d827d1075bc45c5117e656d2be60ebf49b08f7'),
('years', 'dc0708f4102c5460d9e703420b81c23576b931dafc8392e3ec5f60221176c715');

DELETE FROM cocitation_internal.journals;
INSERT INTO cocitation_internal.journals VALUES
(1, 'Seahson 1997', 'seahson|a|1997|17|701|sea review|||'),
(2, 'Skygson 1996', 'skygson|a|1996|16|601|sky review|||'),
(3, 'Soildson 1993', 'soildson|a|1993|13|301|soil review|||'),
(4, 'Seaeson 1994', 'seaeson|a|1994|14|401|sea review|||'),
(5, 'Skycson 1992', 'skycson|a|1992|12|201|sky review|||'),
(6, 'Seadson 1993', 'seadson|a|1993|13|301|sea review|||'),
(7, 'Soilason 1990', 'soilason|a|1990|10|1|soil review|||'),
(8, 'Skyhson 1997', 'skyhson|a|1997|17|701|sky review|||'),
(9, 'Skydson 1993', 'skydson|a|1993|13|301|sky review|||'),
(10, '10.5555/ab1', '||2013|||journal bx logic optics||10.5555/ab1|W1'),
(11, 'Seafson 1995', 'seafson|a|1995|15|501|sea review|||'),
(12, 'Seaason 1990', 'seaason|a|1990|10|1|sea review|||'),
(13, '10.5555/ab3', '||2013|||journal ax o clock r d||10.5555/ab3|W3'),
(14, 'Soilhson 1997', 'soilhson|a|1997|17|701|soil review|||'),
(15, 'Seagson 1996', 'seagson|a|1996|16|601|sea review|||'),
(16, 'Skyeson 1994', 'skyeson|a|1994|14|401|sky review|||'),
(17, 'Skyfson 1995', 'skyfson|a|1995|15|501|sky review|||'),
(18, 'Skyason 1990', 'skyason|a|1990|10|1|sky review|||'),
(19, 'Skybson 1991', 'skybson|a|1991|11|101|sky review|||'),
(20, 'Soilcson 1992', 'soilcson|a|1992|12|201|soil review|||'),
(21, 'Soilgson 1996', 'soilgson|a|1996|16|601|soil review|||'),
(22, 'Soilfson 1995', 'soilfson|a|1995|15|501|soil review|||'),
(23, 'Soileson 1994', 'soileson|a|1994|14|401|soil review|||'),
(24, '10.5555/ab2', '||2016|||journal cx logic optics||10.5555/ab2|W2'),
(25, 'Doe 2015', 'doe|j|2015|3|2|j ax res|||'),
(26, '10.5555/ab4', '||2014|||journal bx logic optics||10.5555/ab4|W4'),
(27, '10.5555/ab0', '||2016|||journal ax o clock r d||10.5555/ab0|W0'),
(28, 'Soilbson 1991', 'soilbson|a|1991|11|101|soil review|||'),
(29, 'Seabson 1991', 'seabson|a|1991|11|101|sea review|||');

DELETE FROM cocitation_internal.memberships;
INSERT INTO cocitation_internal.memberships VALUES
(2024, 8, 1, '0.4', True, True, False, '0.6666666666666666', '0.01666666716337204', '0.49166666716337204'),
(2024, 9, 2, '0.2', True, True, True, '1.0', '0.0', '0.31666667610406873'),
(2024, 16, 1, '0.4', True, True, True, '1.0', '0.01666666716337204', '0.49166666716337204');

DELETE FROM cocitation_internal.module_articles;
INSERT INTO cocitation_internal.module_articles VALUES
(2024, 1, 77160397008184, 1),
(2024, 1, 7093141385015005, 2);

DELETE FROM cocitation_internal.module_lineages;
INSERT INTO cocitation_internal.module_lineages VALUES
(2024, 1, 1, 16, 8),
(2024, 2, 2, 9, NULL);

DELETE FROM cocitation_internal.module_links;
INSERT INTO cocitation_internal.module_links VALUES
(2024, 1, 2, '0.2'),
(2024, 2, 1, '0.2');

DELETE FROM cocitation_internal.module_partners;
INSERT INTO cocitation_internal.module_partners VALUES
(2024, 2, 1, 1);

DELETE FROM cocitation_internal.module_words;
INSERT INTO cocitation_internal.module_words VALUES
(2024, 1, 1, 'fog', 2, False),
(2024, 1, 2, 'rain', 2, False);

DELETE FROM cocitation_internal.modules;
INSERT INTO cocitation_internal.modules VALUES
(2024, 1, True, False, NULL, '0.03333333432674408', '0.9833333343267441'),
(2024, 2, True, False, 1, '0.0', '0.31666667610406873');

DELETE FROM cocitation_internal.node_details;
INSERT INTO cocitation_internal.node_details VALUES
(10, '10.5555/ab1', '[Anonymous], 2013, Journal Bx of Logic Optics, DOI 10.5555/ab1'),
(13, '10.5555/ab3', '[Anonymous], 2013, Journal Ax of O''Clock and R&D, DOI 10.5555/ab3'),
(24, '10.5555/ab2', '[Anonymous], 2016, Journal Cx of Logic Optics, DOI 10.5555/ab2'),
(26, '10.5555/ab4', '[Anonymous], 2014, Journal Bx of Logic Optics, DOI 10.5555/ab4'),
(27, '10.5555/ab0', '[Anonymous], 2016, Journal Ax of O''Clock and R&D, DOI 10.5555/ab0');

DELETE FROM cocitation_internal.node_references;
INSERT INTO cocitation_internal.node_references VALUES
(1, 1215608022322237108),
(2, 5876921485629077052),
(3, 893670085580140731),
(4, 8302566512207506216),
(5, 12323686111467242355),
(6, 18408288075555017233),
(7, 18422338628583457890),
(8, 1685545865079094590),
(9, 4009701891505469360),
(11, 12374391082021090337),
(12, 14804264176620781925),
(14, 4470902070439464274),
(15, 13894696889253103862),
(16, 15475541050271198312),
(17, 164361088398280388),
(18, 1153776597228320767),
(19, 7865474828744304318),
(20, 9395757729931618375),
(21, 14701420663034780553),
(22, 17280912805967831757),
(23, 1335202441350670481),
(25, 3042788735591499814),
(28, 8065887522878336221),
(29, 15959029719053924767);

DELETE FROM cocitation_internal.node_spellings;
INSERT INTO cocitation_internal.node_spellings VALUES
(2242886327646456037, '||2013|||journal ax o clock r d||10.5555/ab3|W3', '10.5555/ab3', 'Journal Ax of O''Clock and R&D'),
(2565026778573230248, '||2016|||journal cx logic optics||10.5555/ab2|W2', '10.5555/ab2', 'Journal Cx of Logic Optics'),
(5762126910109729934, '||2013|||journal bx logic optics||10.5555/ab1|W1', '10.5555/ab1', 'Journal Bx of Logic Optics'),
(6166480796228416288, '||2014|||journal bx logic optics||10.5555/ab4|W4', '10.5555/ab4', 'Journal Bx of Logic Optics'),
(6613662259665454093, '||2016|||journal ax o clock r d||10.5555/ab0|W0', '10.5555/ab0', 'Journal Ax of O''Clock and R&D');

DELETE FROM cocitation_internal.node_uses;
INSERT INTO cocitation_internal.node_uses VALUES
(2013, 2429212191855888, 10, True, False),
(2014, 5986575492336812, 10, True, False),
(2014, 5986575492336812, 13, True, False),
(2016, 5544422204133175, 10, True, False),
(2016, 5544422204133175, 13, True, False),
(2016, 5544422204133175, 26, True, False),
(2016, 5544422204133175, 27, True, False),
(2016, 7902624831927565, 10, True, False),
(2016, 7902624831927565, 13, True, False),
(2016, 7902624831927565, 24, True, False),
(2017, 3349643424133001, 25, True, False),
(2024, 77160397008184, 2, True, False),
(2024, 77160397008184, 8, True, False),
(2024, 77160397008184, 16, True, False),
(2024, 1303789286762597, 4, True, False),
(2024, 1303789286762597, 11, True, False),
(2024, 1303789286762597, 12, True, False),
(2024, 1303789286762597, 15, True, False),
(2024, 1303789286762597, 16, True, False),
(2024, 1541730437048208, 3, True, False),
(2024, 1541730437048208, 7, True, False),
(2024, 1541730437048208, 21, True, False),
(2024, 2792096839105117, 1, True, False),
(2024, 2792096839105117, 4, True, False),
(2024, 3621100026495517, 1, True, False),
(2024, 3621100026495517, 4, True, False),
(2024, 3621100026495517, 6, True, False),
(2024, 3621100026495517, 12, True, False),
(2024, 3767576875543477, 7, True, False),
(2024, 3767576875543477, 14, True, False),
(2024, 3767576875543477, 21, True, False),
(2024, 3886742023057991, 2, True, False),
(2024, 3886742023057991, 5, True, False),
(2024, 3886742023057991, 8, True, False),
(2024, 7038514579913907, 2, True, False),
(2024, 7038514579913907, 11, True, False),
(2024, 7038514579913907, 17, True, False),
(2024, 7047239886628549, 20, True, False),
(2024, 7047239886628549, 28, True, False),
(2024, 7093141385015005, 1, True, False),
(2024, 7093141385015005, 8, True, False),
(2024, 7093141385015005, 9, True, False),
(2024, 7093141385015005, 16, True, False),
(2024, 7093141385015005, 19, True, False),
(2024, 7340641807533758, 2, True, False),
(2024, 7340641807533758, 5, True, False),
(2024, 7340641807533758, 9, True, False),
(2024, 7340641807533758, 19, True, False),
(2024, 8707565455826367, 2, True, False),
(2024, 8707565455826367, 5, True, False),
(2024, 8707565455826367, 9, True, False),
(2024, 8707565455826367, 17, True, False),
(2025, 79541236579309, 14, True, False),
(2025, 79541236579309, 23, True, False),
(2025, 586944448116551, 2, True, False),
(2025, 586944448116551, 5, True, False),
(2025, 586944448116551, 18, True, False),
(2025, 1711423761552159, 1, True, False),
(2025, 1711423761552159, 4, True, False),
(2025, 1711423761552159, 6, True, False),
(2025, 1711423761552159, 15, True, False),
(2025, 2289339347587886, 5, True, False),
(2025, 2289339347587886, 8, True, False),
(2025, 2289339347587886, 9, True, False),
(2025, 2289339347587886, 18, True, False),
(2025, 3424652175738149, 3, True, False),
(2025, 3424652175738149, 7, True, False),
(2025, 4939739351469359, 6, True, False),
(2025, 4939739351469359, 12, True, False),
(2025, 5626019670079365, 3, True, False),
(2025, 5626019670079365, 14, True, False),
(2025, 5626019670079365, 20, True, False),
(2025, 5626019670079365, 22, True, False),
(2025, 6362064918794937, 3, True, False),
(2025, 6362064918794937, 7, True, False),
(2025, 6362064918794937, 11, True, False),
(2025, 6362064918794937, 22, True, False),
(2025, 6924785727117354, 3, True, False),
(2025, 6924785727117354, 7, True, False),
(2025, 7607020845508517, 1, True, False),
(2025, 7607020845508517, 6, True, False),
(2025, 7607020845508517, 15, True, False),
(2025, 7607020845508517, 29, True, False),
(2025, 7739936050163917, 1, True, False),
(2025, 7739936050163917, 12, True, False),
(2025, 9003936521613722, 4, True, False),
(2025, 9003936521613722, 6, True, False),
(2025, 9003936521613722, 11, True, False);

DELETE FROM cocitation_internal.nouns;
INSERT INTO cocitation_internal.nouns VALUES
('work', 'works', 'co-citations');

DELETE FROM cocitation_internal.replicates;
INSERT INTO cocitation_internal.replicates VALUES
(2024, 1, 1, '1.584962500721156'),
(2024, 2, 3, '0.0'),
(2024, 3, 2, '1.0');

DELETE FROM cocitation_internal.search_terms;
INSERT INTO cocitation_internal.search_terms VALUES
(1, '0.20689655172413793'),
(2, '0.20689655172413793'),
(3, '0.1724137931034483'),
(4, '0.1724137931034483'),
(5, '0.1724137931034483'),
(6, '0.1724137931034483'),
(7, '0.1724137931034483');

DELETE FROM cocitation_internal.spelling_nodes;
INSERT INTO cocitation_internal.spelling_nodes VALUES
(1, 1215608022322237108, 6, 1, 1),
(2, 5876921485629077052, 6, 2, 2),
(3, 893670085580140731, 5, 3, 3),
(4, 8302566512207506216, 5, 4, 4),
(5, 12323686111467242355, 5, 5, 5),
(6, 18408288075555017233, 5, 6, 6),
(7, 18422338628583457890, 5, 7, 7),
(8, 1685545865079094590, 4, 8, 8),
(9, 4009701891505469360, 4, 9, 9),
(10, 5762126910109729934, 4, 10, 10),
(11, 12374391082021090337, 4, 11, 11),
(12, 14804264176620781925, 4, 12, 12),
(13, 2242886327646456037, 3, 13, 13),
(14, 4470902070439464274, 3, 14, 14),
(15, 13894696889253103862, 3, 15, 15),
(16, 15475541050271198312, 3, 16, 16),
(17, 164361088398280388, 2, 17, 17),
(18, 1153776597228320767, 2, 18, 18),
(19, 7865474828744304318, 2, 19, 19),
(20, 9395757729931618375, 2, 20, 20),
(21, 14701420663034780553, 2, 21, 21),
(22, 17280912805967831757, 2, 22, 22),
(23, 1335202441350670481, 1, 23, 23),
(24, 2565026778573230248, 1, 24, 24),
(25, 3042788735591499814, 1, 25, 25),
(26, 5961815114309112346, 1, 25, 25),
(27, 6166480796228416288, 1, 27, 26),
(28, 6613662259665454093, 1, 28, 27),
(29, 8065887522878336221, 1, 29, 28),
(30, 15959029719053924767, 1, 30, 29);

DELETE FROM internal.aliases;
INSERT INTO internal.aliases VALUES
(3, 'J. Zero', 'Journal 0');

DELETE FROM internal.analyses;
INSERT INTO internal.analyses VALUES
(2020, 'engine', NULL, '9ff3d61e1e38ab67edd7621a7d7998805ec4483f17140d02b424e706b5d8a817', 3189934055342315601, MAP {'algorithm': 'map', 'flow': 'unrecorded', 'markov_time': '1.0', 'periods': '1', 'window': '2', 'self_citations': 'false', 'citing_only': 'false', 'min_citations': '0.0', 'trials': '100', 'resample': 'auto', 'bootstraps': '3', 'bootstrap_trials': '2', 'confidence': '0.95', 'cores': 'exact', 'seed': '1', 'engine_version': '2'}, '', 43, '222.0', '2.610435455559974', NULL, '2020', 'poisson', '1.0', '1.0', '2019 at revision 6957657733199083192, 2017 at revision 8261137306103533768, 2016 at revision 1032087928005099374', NULL),
(2021, 'engine', NULL, '4feed62ffc26b519ff509a455b4111df59fef88f164993fa5d92018b7c1c6172', 2888757133065344988, MAP {'algorithm': 'map', 'flow': 'unrecorded', 'markov_time': '1.0', 'periods': '1', 'window': '2', 'self_citations': 'false', 'citing_only': 'false', 'min_citations': '0.0', 'trials': '100', 'resample': 'auto', 'bootstraps': '3', 'bootstrap_trials': '2', 'confidence': '0.95', 'cores': 'exact', 'seed': '1', 'engine_version': '2'}, '', 56, '437.0', '2.9921615601760054', NULL, '2021', 'dispersed', '1.0487099829598878', '1.0487099829598878', '2020 at revision 3189934055342315601, 2019 at revision 6957657733199083192, 2017 at revision 8261137306103533768', NULL),
(2022, 'engine', 'multilevel', '7826810a0bd9eff8243a7bed3d591ff4df33e540b4ba8aad07d9a208ed863a49', 3328872200849036571, MAP {'algorithm': 'multilevel', 'level': '1', 'flow': 'unrecorded', 'markov_time': '1.0', 'periods': '1', 'window': '2', 'self_citations': 'false', 'citing_only': 'false', 'min_citations': '0.0', 'trials': '100', 'resample': 'auto', 'bootstraps': '3', 'bootstrap_trials': '2', 'confidence': '0.95', 'cores': 'exact', 'seed': '1', 'engine_version': '2'}, 'algorithm = multilevel, level = 1', 5, '5.0', '1.5844572390320102', NULL, '2022', 'articles', '1.0', '434ad1daf7d9375e0641e633145a6fcad06960a210f275f4129a42b2b27625ca', NULL, 1),
(2023, 'imported', '2023.tree, level 2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2);

DELETE FROM internal.articles;
INSERT INTO internal.articles VALUES
(77160397008184, 2024, 10, 110, 17, '10.1000/a7', 10, 110, 'WOS:000000007', NULL, False),
(79541236579309, 2025, 10, 188, 16, '10.1000/a12', 10, 188, 'WOS:000000012', NULL, False),
(586944448116551, 2025, 10, 353, 17, '10.1000/a23', 10, 353, 'WOS:000000023', NULL, False),
(1303789286762597, 2024, 10, 140, 15, '10.1000/a9', 10, 140, 'WOS:000000009', NULL, False),
(1541730437048208, 2024, 10, 157, 16, '10.1000/a10', 10, 157, 'WOS:000000010', NULL, False),
(1711423761552159, 2025, 10, 291, 15, '10.1000/a19', 10, 291, 'WOS:000000019', NULL, False),
(2289339347587886, 2025, 10, 307, 17, '10.1000/a20', 10, 307, 'WOS:000000020', NULL, False),
(2429212191855888, 2013, 9, 3, 12, '10.5555/ab3', 9, 3, 'W3', NULL, False),
(2792096839105117, 2024, 10, 3, 15, '10.1000/a0', 10, 3, 'WOS:000000000', NULL, False),
(3349643424133001, 2017, 11, 14, 19, '10.5555/ab1', 11, 14, 'WOS:000000000000001', NULL, False),
(3424652175738149, 2025, 10, 247, 16, '10.1000/a16', 10, 247, 'WOS:000000016', NULL, False),
(3621100026495517, 2024, 10, 172, 15, '10.1000/a11', 10, 172, 'WOS:000000011', NULL, False),
(3767576875543477, 2024, 10, 31, 16, '10.1000/a2', 10, 31, 'WOS:000000002', NULL, False),
(3886742023057991, 2024, 10, 125, 17, '10.1000/a8', 10, 125, 'WOS:000000008', NULL, False),
(4939739351469359, 2025, 10, 339, 15, '10.1000/a22', 10, 339, 'WOS:000000022', NULL, False),
(5544422204133175, 2016, 9, 2, 14, '10.5555/ab2', 9, 2, 'W2', NULL, False),
(5626019670079365, 2025, 10, 275, 16, '10.1000/a18', 10, 275, 'WOS:000000018', NULL, False),
(5986575492336812, 2014, 9, 4, 13, '10.5555/ab4', 9, 4, 'W4', NULL, False),
(6362064918794937, 2025, 10, 202, 16, '10.1000/a13', 10, 202, 'WOS:000000013', NULL, False),
(6924785727117354, 2025, 10, 261, 16, '10.1000/a17', 10, 261, 'WOS:000000017', NULL, False),
(7038514579913907, 2024, 10, 62, 17, '10.1000/a4', 10, 62, 'WOS:000000004', NULL, False),
(7047239886628549, 2024, 10, 17, 16, '10.1000/a1', 10, 17, 'WOS:000000001', NULL, False),
(7093141385015005, 2024, 10, 93, 17, '10.1000/a6', 10, 93, 'WOS:000000006', NULL, False),
(7340641807533758, 2024, 10, 77, 17, '10.1000/a5', 10, 77, 'WOS:000000005', NULL, False),
(7607020845508517, 2025, 10, 323, 15, '10.1000/a21', 10, 323, 'WOS:000000021', NULL, False),
(7739936050163917, 2025, 10, 218, 15, '10.1000/a14', 10, 218, 'WOS:000000014', NULL, False),
(7902624831927565, 2016, 9, 0, 12, '10.5555/ab0', 9, 0, 'W0', NULL, False),
(8707565455826367, 2024, 10, 46, 17, '10.1000/a3', 10, 46, 'WOS:000000003', NULL, False),
(9003936521613722, 2025, 10, 232, 15, '10.1000/a15', 10, 232, 'WOS:000000015', NULL, False);

DELETE FROM internal.bootstrap_memberships;
INSERT INTO internal.bootstrap_memberships VALUES
(2020, 1, 1, 1, '0.14609657227993011'),
(2020, 1, 2, 2, '0.09866946935653687'),
(2020, 1, 3, 1, '0.16200140118598938'),
(2020, 1, 4, 2, '0.1064731627702713'),
(2020, 1, 5, 1, '0.17452223598957062'),
(2020, 1, 6, 2, '0.06744688749313354'),
(2020, 1, 7, 1, '0.1172342449426651'),
(2020, 1, 8, 2, '0.12755602598190308'),
(2020, 2, 1, 1, '0.12551386654376984'),
(2020, 2, 2, 2, '0.09851628541946411'),
(2020, 2, 3, 1, '0.16988682746887207'),
(2020, 2, 4, 2, '0.08812403678894043'),
(2020, 2, 5, 1, '0.19602617621421814'),
(2020, 2, 6, 2, '0.08422885090112686'),
(2020, 2, 7, 1, '0.17010068893432617'),
(2020, 2, 8, 2, '0.06760326772928238'),
(2020, 3, 1, 1, '0.12450572103261948'),
(2020, 3, 2, 2, '0.14305955171585083'),
(2020, 3, 3, 1, '0.09576310962438583'),
(2020, 3, 4, 2, '0.11153712868690491'),
(2020, 3, 5, 1, '0.18425478041172028'),
(2020, 3, 6, 2, '0.08867750316858292'),
(2020, 3, 7, 1, '0.1437196582555771'),
(2020, 3, 8, 2, '0.10848254710435867'),
(2021, 1, 1, 1, '0.1433093547821045'),
(2021, 1, 2, 1, '0.14176350831985474'),
(2021, 1, 3, 1, '0.10551871359348297'),
(2021, 1, 4, 1, '0.10609865188598633'),
(2021, 1, 5, 1, '0.11878115683794022'),
(2021, 1, 6, 1, '0.11190215498209'),
(2021, 1, 7, 1, '0.1148298904299736'),
(2021, 1, 8, 1, '0.15779657661914825'),
(2021, 2, 1, 1, '0.11849801987409592'),
(2021, 2, 2, 1, '0.1134038046002388'),
(2021, 2, 3, 1, '0.1441108137369156'),
(2021, 2, 4, 1, '0.11246918886899948'),
(2021, 2, 5, 1, '0.11390838772058487'),
(2021, 2, 6, 1, '0.15025095641613007'),
(2021, 2, 7, 1, '0.0965326651930809'),
(2021, 2, 8, 1, '0.15082617104053497'),
(2021, 3, 1, 1, '0.11720923334360123'),
(2021, 3, 2, 1, '0.11696421355009079'),
(2021, 3, 3, 1, '0.14144949615001678'),
(2021, 3, 4, 1, '0.0989081859588623'),
(2021, 3, 5, 1, '0.12242112308740616'),
(2021, 3, 6, 1, '0.14617912471294403'),
(2021, 3, 7, 1, '0.13231223821640015'),
(2021, 3, 8, 1, '0.12455638498067856'),
(2022, 1, 1, 2, '0.17094017565250397'),
(2022, 1, 2, 1, '0.8290598392486572'),
(2022, 1, 3, 2, '0.0'),
(2022, 1, 4, 1, '0.0'),
(2022, 2, 1, 1, '0.3333333432674408'),
(2022, 2, 2, 1, '0.3333333432674408'),
(2022, 2, 3, 1, '0.3333333432674408'),
(2022, 2, 4, 2, '0.0'),
(2022, 3, 1, 1, '0.0'),
(2022, 3, 2, 1, '0.42553192377090454'),
(2022, 3, 3, 1, '0.5744680762290955'),
(2022, 3, 4, 1, '0.0');

DELETE FROM internal.change_journals;
INSERT INTO internal.change_journals VALUES
(1, 1, 1, 4),
(1, 2, 2, 3),
(1, 3, 1, 3),
(1, 4, 2, 1),
(1, 5, 1, 1),
(1, 6, 2, 4),
(1, 7, 1, 2),
(1, 8, 2, 2),
(2, 2, 1, 1),
(2, 3, 1, 2),
(2, 4, 2, 1);

DELETE FROM internal.changes;
INSERT INTO internal.changes VALUES
(1, 2020, 2021, 'merge', 1, 1, 2, True, '0.4250942474960033', 0, 8, NULL, NULL, NULL, False),
(2, 2022, 2023, 'split', 1, 1, 2, NULL, '0.0', NULL, NULL, NULL, NULL, NULL, False);

DELETE FROM internal.citations;
INSERT INTO internal.citations VALUES
(1, 2020, 1, 2, NULL, '1.0', NULL, NULL),
(1, 2020, 1, 3, NULL, '4.0', NULL, NULL),
(1, 2020, 1, 4, NULL, '1.0', NULL, NULL),
(1, 2020, 1, 5, NULL, '10.0', NULL, NULL),
(1, 2020, 1, 6, NULL, '1.0', NULL, NULL),
(1, 2020, 1, 7, NULL, '5.0', NULL, NULL),
(1, 2020, 2, 1, NULL, '1.0', NULL, NULL),
(1, 2020, 2, 4, NULL, '8.0', NULL, NULL),
(1, 2020, 2, 5, NULL, '2.0', NULL, NULL),
(1, 2020, 2, 6, NULL, '5.0', NULL, NULL),
(1, 2020, 2, 7, NULL, '2.0', NULL, NULL),
(1, 2020, 2, 8, NULL, '11.0', NULL, NULL),
(1, 2020, 3, 1, NULL, '3.0', NULL, NULL),
(1, 2020, 3, 2, NULL, '1.0', NULL, NULL),
(1, 2020, 3, 5, NULL, '9.0', NULL, NULL),
(1, 2020, 3, 7, NULL, '8.0', NULL, NULL),
(1, 2020, 3, 8, NULL, '2.0', NULL, NULL),
(1, 2020, 4, 1, NULL, '1.0', NULL, NULL),
(1, 2020, 4, 2, NULL, '8.0', NULL, NULL),
(1, 2020, 4, 3, NULL, '2.0', NULL, NULL),
(1, 2020, 4, 5, NULL, '2.0', NULL, NULL),
(1, 2020, 4, 6, NULL, '11.0', NULL, NULL),
(1, 2020, 4, 8, NULL, '6.0', NULL, NULL),
(1, 2020, 5, 1, NULL, '6.0', NULL, NULL),
(1, 2020, 5, 3, NULL, '11.0', NULL, NULL),
(1, 2020, 5, 4, NULL, '1.0', NULL, NULL),
(1, 2020, 5, 7, NULL, '10.0', NULL, NULL),
(1, 2020, 5, 8, NULL, '1.0', NULL, NULL),
(1, 2020, 6, 1, NULL, '3.0', NULL, NULL),
(1, 2020, 6, 2, NULL, '8.0', NULL, NULL),
(1, 2020, 6, 3, NULL, '1.0', NULL, NULL),
(1, 2020, 6, 4, NULL, '13.0', NULL, NULL),
(1, 2020, 6, 5, NULL, '2.0', NULL, NULL),
(1, 2020, 6, 7, NULL, '1.0', NULL, NULL),
(1, 2020, 6, 8, NULL, '9.0', NULL, NULL),
(1, 2020, 7, 1, NULL, '9.0', NULL, NULL),
(1, 2020, 7, 3, NULL, '5.0', NULL, NULL),
(1, 2020, 7, 5, NULL, '8.0', NULL, NULL),
(1, 2020, 8, 1, NULL, '1.0', NULL, NULL),
(1, 2020, 8, 2, NULL, '11.0', NULL, NULL),
(1, 2020, 8, 4, NULL, '10.0', NULL, NULL),
(1, 2020, 8, 5, NULL, '1.0', NULL, NULL),
(1, 2020, 8, 6, NULL, '7.0', NULL, NULL),
(2, 2021, 1, 2, NULL, '9.0', NULL, NULL),
(2, 2021, 1, 3, NULL, '8.0', NULL, NULL),
(2, 2021, 1, 4, NULL, '4.0', NULL, NULL),
(2, 2021, 1, 5, NULL, '8.0', NULL, NULL),
(2, 2021, 1, 6, NULL, '15.0', NULL, NULL),
(2, 2021, 1, 7, NULL, '6.0', NULL, NULL),
(2, 2021, 1, 8, NULL, '10.0', NULL, NULL),
(2, 2021, 2, 1, NULL, '7.0', NULL, NULL),
(2, 2021, 2, 3, NULL, '7.0', NULL, NULL),
(2, 2021, 2, 4, NULL, '5.0', NULL, NULL),
(2, 2021, 2, 5, NULL, '6.0', NULL, NULL),
(2, 2021, 2, 6, NULL, '7.0', NULL, NULL),
(2, 2021, 2, 7, NULL, '4.0', NULL, NULL),
(2, 2021, 2, 8, NULL, '6.0', NULL, NULL),
(2, 2021, 3, 1, NULL, '7.0', NULL, NULL),
(2, 2021, 3, 2, NULL, '9.0', NULL, NULL),
(2, 2021, 3, 4, NULL, '6.0', NULL, NULL),
(2, 2021, 3, 5, NULL, '11.0', NULL, NULL),
(2, 2021, 3, 6, NULL, '6.0', NULL, NULL),
(2, 2021, 3, 7, NULL, '12.0', NULL, NULL),
(2, 2021, 3, 8, NULL, '12.0', NULL, NULL),
(2, 2021, 4, 1, NULL, '6.0', NULL, NULL),
(2, 2021, 4, 2, NULL, '7.0', NULL, NULL),
(2, 2021, 4, 3, NULL, '7.0', NULL, NULL),
(2, 2021, 4, 5, NULL, '3.0', NULL, NULL),
(2, 2021, 4, 6, NULL, '10.0', NULL, NULL),
(2, 2021, 4, 7, NULL, '5.0', NULL, NULL),
(2, 2021, 4, 8, NULL, '13.0', NULL, NULL),
(2, 2021, 5, 1, NULL, '9.0', NULL, NULL),
(2, 2021, 5, 2, NULL, '8.0', NULL, NULL),
(2, 2021, 5, 3, NULL, '4.0', NULL, NULL),
(2, 2021, 5, 4, NULL, '10.0', NULL, NULL),
(2, 2021, 5, 6, NULL, '13.0', NULL, NULL),
(2, 2021, 5, 7, NULL, '11.0', NULL, NULL),
(2, 2021, 5, 8, NULL, '9.0', NULL, NULL),
(2, 2021, 6, 1, NULL, '12.0', NULL, NULL),
(2, 2021, 6, 2, NULL, '7.0', NULL, NULL),
(2, 2021, 6, 3, NULL, '14.0', NULL, NULL),
(2, 2021, 6, 4, NULL, '7.0', NULL, NULL),
(2, 2021, 6, 5, NULL, '7.0', NULL, NULL),
(2, 2021, 6, 7, NULL, '7.0', NULL, NULL),
(2, 2021, 6, 8, NULL, '7.0', NULL, NULL),
(2, 2021, 7, 1, NULL, '8.0', NULL, NULL),
(2, 2021, 7, 2, NULL, '10.0', NULL, NULL),
(2, 2021, 7, 3, NULL, '4.0', NULL, NULL),
(2, 2021, 7, 4, NULL, '7.0', NULL, NULL),
(2, 2021, 7, 5, NULL, '6.0', NULL, NULL),
(2, 2021, 7, 6, NULL, '6.0', NULL, NULL),
(2, 2021, 7, 8, NULL, '9.0', NULL, NULL),
(2, 2021, 8, 1, NULL, '8.0', NULL, NULL),
(2, 2021, 8, 2, NULL, '9.0', NULL, NULL),
(2, 2021, 8, 3, NULL, '7.0', NULL, NULL),
(2, 2021, 8, 4, NULL, '11.0', NULL, NULL),
(2, 2021, 8, 5, NULL, '5.0', NULL, NULL),
(2, 2021, 8, 6, NULL, '3.0', NULL, NULL),
(2, 2021, 8, 7, NULL, '3.0', NULL, NULL),
(4, 2019, 1, 2, 0, '2.0', NULL, NULL),
(4, 2019, 1, 2, 2010, '2.0', NULL, NULL),
(4, 2019, 1, 2, 2011, '2.0', NULL, NULL),
(4, 2019, 1, 2, 2012, '2.0', NULL, NULL),
(4, 2019, 1, 2, 2013, '2.0', NULL, NULL),
(4, 2019, 1, 2, 2014, '2.0', NULL, NULL),
(4, 2019, 1, 2, 2015, '2.0', NULL, NULL),
(4, 2019, 1, 2, 2016, '2.0', NULL, NULL),
(4, 2019, 1, 2, 2017, '2.0', NULL, NULL),
(4, 2019, 1, 2, 2018, '2.0', NULL, NULL),
(4, 2019, 1, 2, 2019, '2.0', NULL, NULL),
(4, 2019, 2, 2, 0, '1.0', NULL, NULL),
(4, 2019, 2, 2, 2010, '1.0', NULL, NULL),
(4, 2019, 2, 2, 2011, '1.0', NULL, NULL),
(4, 2019, 2, 2, 2012, '1.0', NULL, NULL),
(4, 2019, 2, 2, 2013, '1.0', NULL, NULL),
(4, 2019, 2, 2, 2014, '1.0', NULL, NULL),
(4, 2019, 2, 2, 2015, '1.0', NULL, NULL),
(4, 2019, 2, 2, 2016, '1.0', NULL, NULL),
(4, 2019, 2, 2, 2017, '1.0', NULL, NULL),
(4, 2019, 2, 2, 2018, '1.0', NULL, NULL),
(4, 2019, 2, 2, 2019, '1.0', NULL, NULL),
(5, 2019, 1, 1, 0, '2.0', NULL, NULL),
(5, 2019, 1, 1, 2010, '2.0', NULL, NULL),
(5, 2019, 1, 1, 2011, '2.0', NULL, NULL),
(5, 2019, 1, 1, 2012, '2.0', NULL, NULL),
(5, 2019, 1, 1, 2013, '2.0', NULL, NULL),
(5, 2019, 1, 1, 2014, '2.0', NULL, NULL),
(5, 2019, 1, 1, 2015, '2.0', NULL, NULL),
(5, 2019, 1, 1, 2016, '2.0', NULL, NULL),
(5, 2019, 1, 1, 2017, '2.0', NULL, NULL),
(5, 2019, 1, 1, 2018, '2.0', NULL, NULL),
(5, 2019, 1, 1, 2019, '2.0', NULL, NULL),
(5, 2019, 1, 2, 0, '1.0', NULL, NULL),
(5, 2019, 1, 2, 2010, '1.0', NULL, NULL),
(5, 2019, 1, 2, 2011, '1.0', NULL, NULL),
(5, 2019, 1, 2, 2012, '1.0', NULL, NULL),
(5, 2019, 1, 2, 2013, '1.0', NULL, NULL),
(5, 2019, 1, 2, 2014, '1.0', NULL, NULL),
(5, 2019, 1, 2, 2015, '1.0', NULL, NULL),
(5, 2019, 1, 2, 2016, '1.0', NULL, NULL),
(5, 2019, 1, 2, 2017, '1.0', NULL, NULL),
(5, 2019, 1, 2, 2018, '1.0', NULL, NULL),
(5, 2019, 1, 2, 2019, '1.0', NULL, NULL),
(6, 2022, 1, 1, NULL, '1.0', 6838310333927142, 1),
(6, 2022, 1, 2, NULL, '1.0', 7351794227121686, 1),
(6, 2022, 2, 2, NULL, '1.0', 4885195863778788, 2),
(6, 2022, 2, 3, NULL, '1.0', 3754640415490121, 2),
(6, 2022, 3, 1, NULL, '1.0', 5357721796986550, 1),
(6, 2022, 3, 3, NULL, '1.0', 5232103574068528, 1),
(6, 2022, 4, 1, NULL, '1.0', 3595389897308139, 2),
(6, 2022, 4, 2, NULL, '1.0', 7593850871646710, 2),
(9, 2013, 12, 13, 2013, '1.0', 2429212191855888, NULL),
(9, 2014, 13, 12, 2013, '1.0', 5986575492336812, NULL),
(9, 2014, 13, 13, 2013, '1.0', 5986575492336812, NULL),
(9, 2016, 12, 12, 2013, '1.0', 7902624831927565, NULL),
(9, 2016, 12, 13, 2013, '1.0', 7902624831927565, NULL),
(9, 2016, 12, 14, 2016, '1.0', 7902624831927565, NULL),
(9, 2016, 14, 12, 2013, '1.0', 5544422204133175, NULL),
(9, 2016, 14, 12, 2016, '1.0', 5544422204133175, NULL),
(9, 2016, 14, 13, 2013, '1.0', 5544422204133175, NULL),
(9, 2016, 14, 13, 2014, '1.0', 5544422204133175, NULL),
(10, 2024, 15, 15, 1990, '1.0', 1303789286762597, NULL),
(10, 2024, 15, 15, 1990, '1.0', 3621100026495517, NULL),
(10, 2024, 15, 15, 1993, '1.0', 3621100026495517, NULL),
(10, 2024, 15, 15, 1994, '1.0', 1303789286762597, NULL),
(10, 2024, 15, 15, 1994, '1.0', 2792096839105117, NULL),
(10, 2024, 15, 15, 1994, '1.0', 3621100026495517, NULL),
(10, 2024, 15, 15, 1995, '1.0', 1303789286762597, NULL),
(10, 2024, 15, 15, 1996, '1.0', 1303789286762597, NULL),
(10, 2024, 15, 15, 1997, '1.0', 2792096839105117, NULL),
(10, 2024, 15, 15, 1997, '1.0', 3621100026495517, NULL),
(10, 2024, 15, 17, 1994, '1.0', 1303789286762597, NULL),
(10, 2024, 16, 16, 1990, '1.0', 1541730437048208, NULL),
(10, 2024, 16, 16, 1990, '1.0', 3767576875543477, NULL),
(10, 2024, 16, 16, 1991, '1.0', 7047239886628549, NULL),
(10, 2024, 16, 16, 1992, '1.0', 7047239886628549, NULL),
(10, 2024, 16, 16, 1993, '1.0', 1541730437048208, NULL),
(10, 2024, 16, 16, 1996, '1.0', 1541730437048208, NULL),
(10, 2024, 16, 16, 1996, '1.0', 3767576875543477, NULL),
(10, 2024, 16, 16, 1997, '1.0', 3767576875543477, NULL),
(10, 2024, 17, 15, 1995, '1.0', 7038514579913907, NULL),
(10, 2024, 17, 15, 1997, '1.0', 7093141385015005, NULL),
(10, 2024, 17, 17, 1991, '1.0', 7093141385015005, NULL),
(10, 2024, 17, 17, 1991, '1.0', 7340641807533758, NULL),
(10, 2024, 17, 17, 1992, '1.0', 3886742023057991, NULL),
(10, 2024, 17, 17, 1992, '1.0', 7340641807533758, NULL),
(10, 2024, 17, 17, 1992, '1.0', 8707565455826367, NULL),
(10, 2024, 17, 17, 1993, '1.0', 7093141385015005, NULL),
(10, 2024, 17, 17, 1993, '1.0', 7340641807533758, NULL),
(10, 2024, 17, 17, 1993, '1.0', 8707565455826367, NULL),
(10, 2024, 17, 17, 1994, '1.0', 77160397008184, NULL),
(10, 2024, 17, 17, 1994, '1.0', 7093141385015005, NULL),
(10, 2024, 17, 17, 1995, '1.0', 7038514579913907, NULL),
(10, 2024, 17, 17, 1995, '1.0', 8707565455826367, NULL),
(10, 2024, 17, 17, 1996, '1.0', 77160397008184, NULL),
(10, 2024, 17, 17, 1996, '1.0', 3886742023057991, NULL),
(10, 2024, 17, 17, 1996, '1.0', 7038514579913907, NULL),
(10, 2024, 17, 17, 1996, '1.0', 7340641807533758, NULL),
(10, 2024, 17, 17, 1996, '1.0', 8707565455826367, NULL),
(10, 2024, 17, 17, 1997, '1.0', 77160397008184, NULL),
(10, 2024, 17, 17, 1997, '1.0', 3886742023057991, NULL),
(10, 2024, 17, 17, 1997, '1.0', 7093141385015005, NULL),
(10, 2025, 15, 15, 1990, '1.0', 4939739351469359, NULL),
(10, 2025, 15, 15, 1990, '1.0', 7739936050163917, NULL),
(10, 2025, 15, 15, 1991, '1.0', 7607020845508517, NULL),
(10, 2025, 15, 15, 1993, '1.0', 1711423761552159, NULL),
(10, 2025, 15, 15, 1993, '1.0', 4939739351469359, NULL),
(10, 2025, 15, 15, 1993, '1.0', 7607020845508517, NULL),
(10, 2025, 15, 15, 1993, '1.0', 9003936521613722, NULL),
(10, 2025, 15, 15, 1994, '1.0', 1711423761552159, NULL),
(10, 2025, 15, 15, 1994, '1.0', 9003936521613722, NULL),
(10, 2025, 15, 15, 1995, '1.0', 9003936521613722, NULL),
(10, 2025, 15, 15, 1996, '1.0', 1711423761552159, NULL),
(10, 2025, 15, 15, 1996, '1.0', 7607020845508517, NULL),
(10, 2025, 15, 15, 1997, '1.0', 1711423761552159, NULL),
(10, 2025, 15, 15, 1997, '1.0', 7607020845508517, NULL),
(10, 2025, 15, 15, 1997, '1.0', 7739936050163917, NULL),
(10, 2025, 16, 15, 1995, '1.0', 6362064918794937, NULL),
(10, 2025, 16, 16, 1990, '1.0', 3424652175738149, NULL),
(10, 2025, 16, 16, 1990, '1.0', 6362064918794937, NULL),
(10, 2025, 16, 16, 1990, '1.0', 6924785727117354, NULL),
(10, 2025, 16, 16, 1992, '1.0', 5626019670079365, NULL),
(10, 2025, 16, 16, 1993, '1.0', 3424652175738149, NULL),
(10, 2025, 16, 16, 1993, '1.0', 5626019670079365, NULL),
(10, 2025, 16, 16, 1993, '1.0', 6362064918794937, NULL),
(10, 2025, 16, 16, 1993, '1.0', 6924785727117354, NULL),
(10, 2025, 16, 16, 1994, '1.0', 79541236579309, NULL),
(10, 2025, 16, 16, 1995, '1.0', 5626019670079365, NULL),
(10, 2025, 16, 16, 1995, '1.0', 6362064918794937, NULL),
(10, 2025, 16, 16, 1997, '1.0', 79541236579309, NULL),
(10, 2025, 16, 16, 1997, '1.0', 5626019670079365, NULL),
(10, 2025, 17, 17, 1990, '1.0', 586944448116551, NULL),
(10, 2025, 17, 17, 1990, '1.0', 2289339347587886, NULL),
(10, 2025, 17, 17, 1992, '1.0', 586944448116551, NULL),
(10, 2025, 17, 17, 1992, '1.0', 2289339347587886, NULL),
(10, 2025, 17, 17, 1993, '1.0', 2289339347587886, NULL),
(10, 2025, 17, 17, 1996, '1.0', 586944448116551, NULL),
(10, 2025, 17, 17, 1997, '1.0', 2289339347587886, NULL),
(11, 2017, 19, 20, 2015, '2.0', 3349643424133001, NULL);

DELETE FROM internal.cited_label_journals;
INSERT INTO internal.cited_label_journals VALUES
(1, 1),
(2, 2),
(3, 3),
(4, 4),
(5, 5),
(6, 6),
(7, 7),
(8, 8),
(9, 9),
(10, 10),
(11, 11),
(12, 9),
(13, 10),
(14, 11),
(15, 12),
(16, 14),
(17, 13),
(18, 9),
(19, 10),
(20, 9);

DELETE FROM internal.core_homes;
INSERT INTO internal.core_homes VALUES
(2020, 1, 1, 1, 0),
(2020, 1, 2, 2, 0),
(2020, 2, 1, 1, 0),
(2020, 2, 2, 2, 0),
(2020, 3, 1, 1, 0),
(2020, 3, 2, 2, 0),
(2021, 1, 1, 1, 0),
(2021, 2, 1, 1, 0),
(2021, 3, 1, 1, 0),
(2022, 1, 1, 2, 0),
(2022, 2, 1, 1, 0),
(2022, 3, 1, 1, 0);

DELETE FROM internal.coverage_warnings;
INSERT INTO internal.coverage_warnings VALUES
(2022, '2022 may be incomplete. Compared with 2021: journals fell from 8 to 4; citing journals fell from 8 to 4; citations fell from 437 to 8; Journal 4 (64 to 0), Journal 2 (63 to 2), Journal 5 (61 to 0), Journal 0 (60 to 2), Journal 3 (51 to 2) and 3 more stopped citing. Check that all its files arrived, and add an alias for any journal that was renamed.');

DELETE FROM internal.data_months;
INSERT INTO internal.data_months VALUES
(2022, 1, 7247333143953242210),
(2022, 2, 5304911093750570144);

DELETE FROM internal.data_years;
INSERT INTO internal.data_years VALUES
(2013, 4793128651921841663),
(2014, 8470363120723610715),
(2016, 1032087928005099374),
(2017, 8261137306103533768),
(2019, 6957657733199083192),
(2020, 3189934055342315601),
(2021, 2888757133065344988),
(2022, 3328872200849036571),
(2024, 7234366691358512956),
(2025, 720247940637732402);

DELETE FROM internal.default_recipe;
INSERT INTO internal.default_recipe VALUES
(MAP {'periods': '1', 'window': '2', 'self_citations': 'false', 'citing_only': 'false', 'min_citations': '0.0'});

DELETE FROM internal.derived;
INSERT INTO internal.derived VALUES
('trends', '1918e88d09b9c008fb881d868d95c1953a128ab346be32c503fd8dccb7cb9fec'),
('words', 'f2b44400930c13133fe130c67d757a35471d53f8dc242ef9bdc8611240d47bb1');

DELETE FROM internal.field_names;
INSERT INTO internal.field_names VALUES
('First', 1, 2021);

DELETE FROM internal.given_topic_names;
INSERT INTO internal.given_topic_names VALUES
('One', 2);

DELETE FROM internal.identifier_links;
INSERT INTO internal.identifier_links VALUES
(7, 'doi:10.5555/ab0', 'doi:10.5555/ab1', 2016),
(7, 'doi:10.5555/ab0', 'doi:10.5555/ab3', 2016),
(7, 'doi:10.5555/ab0', 'omid:br/062', 2016),
(7, 'doi:10.5555/ab2', 'omid:br/063', 2016),
(7, 'doi:10.5555/ab2', 'omid:br/064', 2016),
(7, 'doi:10.5555/ab3', 'omid:br/061', 2013),
(7, 'doi:10.5555/ab4', 'doi:10.5555/ab3', 2014),
(7, 'doi:10.5555/ab4', 'omid:br/061', 2014),
(7, 'omid:br/061', 'doi:10.5555/ab3', 2013),
(7, 'omid:br/062', 'doi:10.5555/ab1', 2016),
(7, 'omid:br/062', 'omid:br/060', 2016);

DELETE FROM internal.imported_nodes;
INSERT INTO internal.imported_nodes VALUES
(2023, 'Journal 1', 2, '1:1', '0.25', ''),
(2023, 'Journal 2', 3, '1:1', '0.25', ''),
(2023, 'Journal 3', 4, '1:2', '0.25', ''),
(2023, 'Journal 4', 5, '2', '0.25', '');

DELETE FROM internal.journal_keys;
INSERT INTO internal.journal_keys VALUES
('issn:0012-345X', 9),
('issn:0112-345X', 10),
('issn:0212-345X', 11),
('j ax res', 9),
('j bx res', 10),
('j zero', 1),
('j. zero', 1),
('journal 0', 1),
('journal 1', 2),
('journal 2', 3),
('journal 3', 4),
('journal 4', 5),
('journal 5', 6),
('journal 6', 7),
('journal 7', 8),
('journal ax of marine imaginary', 9),
('journal ax of marine, imaginary', 9),
('journal ax of o clock and r and d', 9),
('journal ax of o''clock and r&d', 9),
('journal bx of imaginary optics', 10),
('journal bx of imaginary, optics', 10),
('journal bx of logic optics', 10),
('journal bx of logic, optics', 10),
('journal cx of logic optics', 11),
('journal cx of logic, optics', 11),
('openalex:S0', 9),
('openalex:S1', 10),
('openalex:S2', 11),
('sea review', 12),
('sky review', 13),
('soil review', 14);

DELETE FROM internal.journals;
INSERT INTO internal.journals VALUES
(1, 'Journal 0', 'journal 0'),
(2, 'Journal 1', 'journal 1'),
(3, 'Journal 2', 'journal 2'),
(4, 'Journal 3', 'journal 3'),
(5, 'Journal 4', 'journal 4'),
(6, 'Journal 5', 'journal 5'),
(7, 'Journal 6', 'journal 6'),
(8, 'Journal 7', 'journal 7'),
(9, 'Journal Ax of O''Clock and R&D', 'journal ax of o''clock and r&d'),
(10, 'Journal Bx of Logic, Optics', 'journal bx of logic, optics'),
(11, 'Journal Cx of Logic, Optics', 'journal cx of logic, optics'),
(12, 'SEA REVIEW', 'sea review'),
(13, 'SKY REVIEW', 'sky review'),
(14, 'SOIL REVIEW', 'soil review');

DELETE FROM internal.label_checksums;
INSERT INTO internal.label_checksums VALUES
(1, 2302509509, 2231980136),
(2, 4265259347, 4061028606),
(3, 1731453161, 1795633476),
(4, 271896703, 469762514),
(5, 2387625436, 2187629681),
(6, 4183258442, 4116948199),
(7, 1616782576, 1818948957),
(8, 391713894, 460178891),
(9, 577915002, 3043215846),
(10, 2022035403, 2226037535),
(11, 2547480874, 1208263553),
(12, 577915002, 3043215846),
(13, 2022035403, 2226037535),
(14, 2547480874, 1208263553),
(15, 4085066714, 1815388784),
(16, 1544765713, 59326996),
(17, 2497829590, 2364265795),
(18, 2334638622, 3804377376),
(19, 3530513164, 3863471332),
(20, 3347022099, 2806241070);

DELETE FROM internal.label_journals;
INSERT INTO internal.label_journals VALUES
(1, 1, False),
(2, 2, False),
(3, 3, False),
(4, 4, False),
(5, 5, False),
(6, 6, False),
(7, 7, False),
(8, 8, False),
(9, 9, False),
(10, 10, False),
(11, 11, False),
(12, 9, False),
(13, 10, False),
(14, 11, False),
(15, 12, False),
(16, 14, False),
(17, 13, False),
(18, 9, False),
(19, 10, False),
(20, 9, False);

DELETE FROM internal.labels;
INSERT INTO internal.labels VALUES
(1, 'Journal 0', '', ''),
(2, 'Journal 1', '', ''),
(3, 'Journal 2', '', ''),
(4, 'Journal 3', '', ''),
(5, 'Journal 4', '', ''),
(6, 'Journal 5', '', ''),
(7, 'Journal 6', '', ''),
(8, 'Journal 7', '', ''),
(9, 'Journal Ax of O''Clock and R&D', 'issn:0012-345X', ''),
(10, 'Journal Bx of Logic, Optics', 'issn:0112-345X', ''),
(11, 'Journal Cx of Logic, Optics', 'issn:0212-345X', ''),
(12, 'Journal Ax of O''Clock and R&D', 'issn:0012-345X	openalex:S0', ''),
(13, 'Journal Bx of Logic, Optics', 'issn:0112-345X	openalex:S1', ''),
(14, 'Journal Cx of Logic, Optics', 'issn:0212-345X	openalex:S2', ''),
(15, 'SEA REVIEW', '', ''),
(16, 'SOIL REVIEW', '', ''),
(17, 'SKY REVIEW', '', ''),
(18, 'Journal Ax of Marine, Imaginary', 'issn:0012-345X', 'J AX RES'),
(19, 'Journal Bx of Imaginary, Optics', 'issn:0112-345X', 'J BX RES'),
(20, 'J AX RES', '', '');

DELETE FROM internal.memberships;
INSERT INTO internal.memberships VALUES
(2020, 1, 1, '0.12683846282073072', True, True, True, '1.0', '0.124556128308177', '0.1450674369931221'),
(2020, 2, 2, '0.10657775561400915', True, True, True, '1.0', '0.09852394461631774', '0.14084004759788513'),
(2020, 3, 1, '0.1286696778621942', True, True, True, '1.0', '0.099075024202466', '0.16949255615472794'),
(2020, 4, 2, '0.11619202497143248', True, True, True, '1.0', '0.08904149308800698', '0.11128393039107323'),
(2020, 5, 1, '0.17853966638596874', True, True, True, '1.0', '0.17500886321067807', '0.19543760642409322'),
(2020, 6, 2, '0.09436173636855517', True, True, True, '1.0', '0.06828598566353321', '0.08845507055521011'),
(2020, 7, 1, '0.14085794543510335', True, True, True, '1.0', '0.1185585156083107', '0.1687816374003887'),
(2020, 8, 2, '0.10796273054200647', True, True, True, '1.0', '0.0696472316980362', '0.12660235203802586'),
(2021, 1, 1, '0.1330134078595246', True, True, True, '1.0', '0.11727367267012595', '0.14206878803670406'),
(2021, 2, 1, '0.13259380984980973', True, True, True, '1.0', '0.1135818250477314', '0.14052354358136654'),
(2021, 3, 1, '0.12307867024487114', True, True, True, '1.0', '0.10731525272130965', '0.14397774785757064'),
(2021, 4, 1, '0.11766793584762203', True, True, True, '1.0', '0.0992677092552185', '0.11215066201984882'),
(2021, 5, 1, '0.10841247438600644', True, True, True, '1.0', '0.11415202617645263', '0.12223912477493286'),
(2021, 6, 1, '0.13472651488977183', True, True, True, '1.0', '0.1136160034686327', '0.15004736483097075'),
(2021, 7, 1, '0.10527901479763478', True, True, True, '1.0', '0.09744752645492553', '0.1314381208270788'),
(2021, 8, 1, '0.14522817212475944', True, True, True, '1.0', '0.12586987428367138', '0.15744805634021758'),
(2022, 1, 1, '0.3339164237123421', True, True, True, '1.0', '0.008547008782625199', '0.32521368488669394'),
(2022, 2, 1, '0.34382896015549075', True, True, False, '0.6666666666666666', '0.33794327229261395', '0.8088834434747696'),
(2022, 3, 1, '0.32225461613216716', True, True, True, '1.0', '0.01666666716337204', '0.5624113395810127'),
(2022, 4, 1, '0.0', True, False, False, '0.3333333333333333', '0.0', '0.0'),
(2023, 2, 1, '0.25', True, True, NULL, NULL, NULL, NULL),
(2023, 3, 1, '0.25', True, True, NULL, NULL, NULL, NULL),
(2023, 4, 2, '0.25', True, True, NULL, NULL, NULL, NULL),
(2023, 5, 3, '0.25', True, True, NULL, NULL, NULL, NULL);

DELETE FROM internal.mentions;
INSERT INTO internal.mentions VALUES
(1, 1, 13, NULL),
(1, 2, 11, NULL),
(1, 3, 10, NULL),
(1, 4, 11, NULL),
(1, 5, 12, NULL),
(1, 6, 11, NULL),
(1, 7, 8, NULL),
(1, 8, 10, NULL),
(2, 1, 14, NULL),
(2, 2, 14, NULL),
(2, 3, 14, NULL),
(2, 4, 14, NULL),
(2, 5, 14, NULL),
(2, 6, 14, NULL),
(2, 7, 14, NULL),
(2, 8, 14, NULL),
(4, 1, 1, NULL),
(4, 2, 2, NULL),
(5, 1, 2, NULL),
(5, 2, 1, NULL),
(6, 1, 5, NULL),
(6, 2, 5, NULL),
(6, 3, 4, NULL),
(6, 4, 2, NULL),
(8, 9, 2, 2013),
(8, 10, 2, 2013),
(8, 11, 1, 2016),
(9, 12, 2, 2013),
(9, 13, 2, 2013),
(9, 14, 1, 2016),
(10, 15, 8, 2024),
(10, 15, 28, NULL),
(10, 16, 8, 2024),
(10, 16, 21, NULL),
(10, 17, 8, 2024),
(10, 17, 28, NULL),
(11, 18, 2, 2015),
(11, 19, 1, 2017),
(11, 20, 4, NULL);

DELETE FROM internal.migrations;
INSERT INTO internal.migrations VALUES
(1),
(2),
(3),
(4);

DELETE FROM internal.module_lineages;
INSERT INTO internal.module_lineages VALUES
(2020, 1, 1, 5, 7),
(2020, 2, 2, 4, 8),
(2021, 1, 2, 4, 8),
(2022, 1, 2, 1, 3),
(2023, 1, 2, 2, 3),
(2023, 2, 3, 4, NULL),
(2023, 3, 1, 5, NULL);

DELETE FROM internal.module_links;
INSERT INTO internal.module_links VALUES
(2020, 1, 2, '0.044838805939223625'),
(2020, 2, 1, '0.06620980394733744');

DELETE FROM internal.modules;
INSERT INTO internal.modules VALUES
(2020, 1, True, True, NULL, '0.5508238285779953', '0.6584439039230348'),
(2020, 2, True, True, NULL, '0.3415560960769653', '0.4491761714220047'),
(2021, 1, True, True, NULL, '1.000000000372529', '1.0000000074505806'),
(2022, 1, True, True, NULL, '1.000000000745058', '1.0000000290572644');

DELETE FROM internal.named_references;
INSERT INTO internal.named_references VALUES
(10, 3, 15, 1994, '', '', ''),
(10, 3, 15, 1997, '', '', ''),
(10, 17, 16, 1991, '', '', ''),
(10, 17, 16, 1992, '', '', ''),
(10, 31, 16, 1990, '', '', ''),
(10, 31, 16, 1996, '', '', ''),
(10, 31, 16, 1997, '', '', ''),
(10, 46, 17, 1992, '', '', ''),
(10, 46, 17, 1993, '', '', ''),
(10, 46, 17, 1995, '', '', ''),
(10, 46, 17, 1996, '', '', ''),
(10, 62, 15, 1995, '', '', ''),
(10, 62, 17, 1995, '', '', ''),
(10, 62, 17, 1996, '', '', ''),
(10, 77, 17, 1991, '', '', ''),
(10, 77, 17, 1992, '', '', ''),
(10, 77, 17, 1993, '', '', ''),
(10, 77, 17, 1996, '', '', ''),
(10, 93, 15, 1997, '', '', ''),
(10, 93, 17, 1991, '', '', ''),
(10, 93, 17, 1993, '', '', ''),
(10, 93, 17, 1994, '', '', ''),
(10, 93, 17, 1997, '', '', ''),
(10, 110, 17, 1994, '', '', ''),
(10, 110, 17, 1996, '', '', ''),
(10, 110, 17, 1997, '', '', ''),
(10, 125, 17, 1992, '', '', ''),
(10, 125, 17, 1996, '', '', ''),
(10, 125, 17, 1997, '', '', ''),
(10, 140, 15, 1990, '', '', ''),
(10, 140, 15, 1994, '', '', ''),
(10, 140, 15, 1995, '', '', ''),
(10, 140, 15, 1996, '', '', ''),
(10, 140, 17, 1994, '', '', ''),
(10, 157, 16, 1990, '', '', ''),
(10, 157, 16, 1993, '', '', ''),
(10, 157, 16, 1996, '', '', ''),
(10, 172, 15, 1990, '', '', ''),
(10, 172, 15, 1993, '', '', ''),
(10, 172, 15, 1994, '', '', ''),
(10, 172, 15, 1997, '', '', ''),
(10, 188, 16, 1994, '', '', ''),
(10, 188, 16, 1997, '', '', ''),
(10, 202, 15, 1995, '', '', ''),
(10, 202, 16, 1990, '', '', ''),
(10, 202, 16, 1993, '', '', ''),
(10, 202, 16, 1995, '', '', ''),
(10, 218, 15, 1990, '', '', ''),
(10, 218, 15, 1997, '', '', ''),
(10, 232, 15, 1993, '', '', ''),
(10, 232, 15, 1994, '', '', ''),
(10, 232, 15, 1995, '', '', ''),
(10, 247, 16, 1990, '', '', ''),
(10, 247, 16, 1993, '', '', ''),
(10, 261, 16, 1990, '', '', ''),
(10, 261, 16, 1993, '', '', ''),
(10, 275, 16, 1992, '', '', ''),
(10, 275, 16, 1993, '', '', ''),
(10, 275, 16, 1995, '', '', ''),
(10, 275, 16, 1997, '', '', ''),
(10, 291, 15, 1993, '', '', ''),
(10, 291, 15, 1994, '', '', ''),
(10, 291, 15, 1996, '', '', ''),
(10, 291, 15, 1997, '', '', ''),
(10, 307, 17, 1990, '', '', ''),
(10, 307, 17, 1992, '', '', ''),
(10, 307, 17, 1993, '', '', ''),
(10, 307, 17, 1997, '', '', ''),
(10, 323, 15, 1991, '', '', ''),
(10, 323, 15, 1993, '', '', ''),
(10, 323, 15, 1996, '', '', ''),
(10, 323, 15, 1997, '', '', ''),
(10, 339, 15, 1990, '', '', ''),
(10, 339, 15, 1993, '', '', ''),
(10, 353, 17, 1990, '', '', ''),
(10, 353, 17, 1992, '', '', ''),
(10, 353, 17, 1996, '', '', ''),
(11, 3, 20, 2015, '', '', ''),
(11, 14, 20, 2015, '', '', ''),
(11, 14, 20, 2015, '', '', ''),
(11, 26, 20, 2015, '', '', '');

DELETE FROM internal.nouns;
INSERT INTO internal.nouns VALUES
('journal', 'journals', 'citations');

DELETE FROM internal.omissions;
INSERT INTO internal.omissions VALUES
(1, 'bad row', False, 1, NULL),
(4, 'footer or comment', False, 1, NULL),
(4, 'totals', False, 1, NULL),
(5, 'footer or comment', False, 1, NULL),
(5, 'totals', False, 1, NULL),
(7, 'same DOI in another export', True, NULL, '11.0'),
(8, 'same DOI in another export', True, 5, NULL),
(9, 'same DOI in another export', True, 1, '1.0'),
(11, 'same DOI in another export', True, 2, '2.0');

DELETE FROM internal.other_ids;
INSERT INTO internal.other_ids VALUES
(2429212191855888, 'omid:br/063'),
(3349643424133001, 'W1'),
(3349643424133001, 'omid:br/061'),
(5544422204133175, 'WOS:000000000000002'),
(5544422204133175, 'omid:br/062'),
(5986575492336812, 'omid:br/064'),
(7902624831927565, 'WOS:000000000000000'),
(7902624831927565, 'omid:br/060');

DELETE FROM internal.record_details;
INSERT INTO internal.record_details VALUES
(8, 1, 'A title', '', '', '', '', NULL, NULL, NULL, NULL, NULL, NULL, False),
(8, 2, 'A title', '', '', '', '', NULL, NULL, NULL, NULL, NULL, NULL, False),
(8, 3, 'A title', '', '', '', '', NULL, NULL, NULL, NULL, NULL, NULL, False),
(8, 4, 'A title', '', '', '', '', NULL, NULL, NULL, NULL, NULL, NULL, False),
(8, 5, 'A title', '', '', '', '', NULL, NULL, NULL, NULL, NULL, NULL, False),
(9, 0, 'Brackets [[{ and "quotes" \', '', '', '', '', NULL, NULL, NULL, NULL, NULL, NULL, False),
(9, 1, 'Brackets [[{ and "quotes" \', '', '', '', '', NULL, NULL, NULL, NULL, NULL, NULL, False),
(9, 2, 'Brackets [[{ and "quotes" \', '', '', '', '', NULL, NULL, NULL, NULL, NULL, NULL, False),
(9, 3, 'Brackets [[{ and "quotes" \', '', '', '', '', NULL, NULL, NULL, NULL, NULL, NULL, False),
(9, 4, 'Brackets [[{ and "quotes" \', '', '', '', '', NULL, NULL, NULL, NULL, NULL, NULL, False),
(10, 3, 'A study', 'Writerb, B', 'writerb b', 'Article', '', NULL, NULL, ['Writerb, B'], NULL, NULL, NULL, False),
(10, 17, 'A study', 'Writerc, B', 'writerc b', 'Article', '', NULL, NULL, ['Writerc, B'], NULL, NULL, NULL, False),
(10, 31, 'A study', 'Writerd, B', 'writerd b', 'Article', '', NULL, NULL, ['Writerd, B'], NULL, NULL, NULL, False),
(10, 46, 'A study', 'Writerf, B', 'writerf b', 'Article', '', NULL, NULL, ['Writerf, B'], NULL, NULL, NULL, False),
(10, 62, 'A study', 'Writerg, B', 'writerg b', 'Article', '', NULL, NULL, ['Writerg, B'], NULL, NULL, NULL, False),
(10, 77, 'A study', 'Writerh, B', 'writerh b', 'Article', '', NULL, NULL, ['Writerh, B'], NULL, NULL, NULL, False),
(10, 93, 'A study', 'Writerj, B', 'writerj b', 'Article', '', NULL, NULL, ['Writerj, B'], NULL, NULL, NULL, False),
(10, 110, 'A study', 'Writerk, B', 'writerk b', 'Article', '', NULL, NULL, ['Writerk, B'], NULL, NULL, NULL, False),
(10, 125, 'A study', 'Writerl, B', 'writerl b', 'Article', '', NULL, NULL, ['Writerl, B'], NULL, NULL, NULL, False),
(10, 140, 'A study', 'Writerm, B', 'writerm b', 'Article', '', NULL, NULL, ['Writerm, B'], NULL, NULL, NULL, False),
(10, 157, 'A study', 'Writercb, B', 'writercb b', 'Article', '', NULL, NULL, ['Writercb, B'], NULL, NULL, NULL, False),
(10, 172, 'A study', 'Writercc, B', 'writercc b', 'Article', '', NULL, NULL, ['Writercc, B'], NULL, NULL, NULL, False),
(10, 188, 'A study', 'Writercd, B', 'writercd b', 'Article', '', NULL, NULL, ['Writercd, B'], NULL, NULL, NULL, False),
(10, 202, 'A study', 'Writercf, B', 'writercf b', 'Article', '', NULL, NULL, ['Writercf, B'], NULL, NULL, NULL, False),
(10, 218, 'A study', 'Writercg, B', 'writercg b', 'Article', '', NULL, NULL, ['Writercg, B'], NULL, NULL, NULL, False),
(10, 232, 'A study', 'Writerch, B', 'writerch b', 'Article', '', NULL, NULL, ['Writerch, B'], NULL, NULL, NULL, False),
(10, 247, 'A study', 'Writercj, B', 'writercj b', 'Article', '', NULL, NULL, ['Writercj, B'], NULL, NULL, NULL, False),
(10, 261, 'A study', 'Writerck, B', 'writerck b', 'Article', '', NULL, NULL, ['Writerck, B'], NULL, NULL, NULL, False),
(10, 275, 'A study', 'Writercl, B', 'writercl b', 'Article', '', NULL, NULL, ['Writercl, B'], NULL, NULL, NULL, False),
(10, 291, 'A study', 'Writercm, B', 'writercm b', 'Article', '', NULL, NULL, ['Writercm, B'], NULL, NULL, NULL, False),
(10, 307, 'A study', 'Writerdb, B', 'writerdb b', 'Article', '', NULL, NULL, ['Writerdb, B'], NULL, NULL, NULL, False),
(10, 323, 'A study', 'Writerdc, B', 'writerdc b', 'Article', '', NULL, NULL, ['Writerdc, B'], NULL, NULL, NULL, False),
(10, 339, 'A study', 'Writerdd, B', 'writerdd b', 'Article', '', NULL, NULL, ['Writerdd, B'], NULL, NULL, NULL, False),
(10, 353, 'A study', 'Writerdf, B', 'writerdf b', 'Article', '', NULL, NULL, ['Writerdf, B'], NULL, NULL, NULL, False),
(11, 3, 'A "quoted" title', '', '', '', '', NULL, NULL, NULL, NULL, NULL, NULL, False),
(11, 14, 'A "quoted" title', '', '', '', '', NULL, NULL, NULL, NULL, NULL, NULL, False),
(11, 26, 'A "quoted" title', '', '', '', '', NULL, NULL, NULL, NULL, NULL, NULL, False);

DELETE FROM internal.record_identifiers;
INSERT INTO internal.record_identifiers VALUES
(8, 1, 'doi:10.5555/ab0'),
(8, 1, 'omid:br/060'),
(8, 2, 'doi:10.5555/ab1'),
(8, 2, 'omid:br/061'),
(8, 3, 'doi:10.5555/ab2'),
(8, 3, 'omid:br/062'),
(8, 4, 'doi:10.5555/ab3'),
(8, 4, 'omid:br/063'),
(8, 5, 'doi:10.5555/ab4'),
(8, 5, 'omid:br/064');

DELETE FROM internal.record_keywords;
INSERT INTO internal.record_keywords VALUES
(10, 3, 'coral', True),
(10, 3, 'kelp', True),
(10, 3, 'salt', True),
(10, 3, 'whale', True),
(10, 17, 'clay', True),
(10, 17, 'humus', True),
(10, 17, 'root', True),
(10, 31, 'humus', True),
(10, 31, 'root', True),
(10, 31, 'silt', True),
(10, 31, 'worm', True),
(10, 46, 'rain', True),
(10, 46, 'wind', True),
(10, 62, 'cloud', True),
(10, 62, 'wind', True),
(10, 77, 'cloud', True),
(10, 77, 'rain', True),
(10, 77, 'thunder', True),
(10, 93, 'cloud', True),
(10, 93, 'fog', True),
(10, 93, 'rain', True),
(10, 93, 'thunder', True),
(10, 110, 'cloud', True),
(10, 110, 'fog', True),
(10, 110, 'rain', True),
(10, 110, 'wind', True),
(10, 125, 'cloud', True),
(10, 125, 'fog', True),
(10, 125, 'rain', True),
(10, 125, 'thunder', True),
(10, 140, 'silt', True),
(10, 140, 'tide', True),
(10, 140, 'whale', True),
(10, 157, 'cloud', True),
(10, 157, 'silt', True),
(10, 157, 'worm', True),
(10, 172, 'fog', True),
(10, 172, 'kelp', True),
(10, 172, 'salt', True),
(10, 172, 'whale', True),
(10, 188, 'clay', True),
(10, 188, 'humus', True),
(10, 188, 'silt', True),
(10, 202, 'humus', True),
(10, 202, 'rain', True),
(10, 202, 'root', True),
(10, 202, 'silt', True),
(10, 202, 'worm', True),
(10, 218, 'coral', True),
(10, 218, 'kelp', True),
(10, 218, 'salt', True),
(10, 218, 'tide', True),
(10, 232, 'coral', True),
(10, 232, 'salt', True),
(10, 232, 'tide', True),
(10, 232, 'whale', True),
(10, 247, 'clay', True),
(10, 247, 'humus', True),
(10, 247, 'silt', True),
(10, 261, 'clay', True),
(10, 261, 'humus', True),
(10, 261, 'root', True),
(10, 275, 'clay', True),
(10, 275, 'humus', True),
(10, 275, 'kelp', True),
(10, 275, 'root', True),
(10, 275, 'worm', True),
(10, 291, 'coral', True),
(10, 291, 'kelp', True),
(10, 291, 'salt', True),
(10, 291, 'whale', True),
(10, 307, 'cloud', True),
(10, 307, 'fog', True),
(10, 307, 'thunder', True),
(10, 307, 'wind', True),
(10, 323, 'coral', True),
(10, 323, 'salt', True),
(10, 323, 'tide', True),
(10, 323, 'whale', True),
(10, 339, 'coral', True),
(10, 339, 'kelp', True),
(10, 339, 'salt', True),
(10, 339, 'whale', True),
(10, 353, 'cloud', True),
(10, 353, 'fog', True);

DELETE FROM internal.record_references;
INSERT INTO internal.record_references VALUES
(10, 3, 1215608022322237108),
(10, 3, 8302566512207506216),
(10, 17, 8065887522878336221),
(10, 17, 9395757729931618375),
(10, 31, 4470902070439464274),
(10, 31, 14701420663034780553),
(10, 31, 18422338628583457890),
(10, 46, 164361088398280388),
(10, 46, 4009701891505469360),
(10, 46, 5876921485629077052),
(10, 46, 12323686111467242355),
(10, 62, 164361088398280388),
(10, 62, 5876921485629077052),
(10, 62, 12374391082021090337),
(10, 77, 4009701891505469360),
(10, 77, 5876921485629077052),
(10, 77, 7865474828744304318),
(10, 77, 12323686111467242355),
(10, 93, 1215608022322237108),
(10, 93, 1685545865079094590),
(10, 93, 4009701891505469360),
(10, 93, 7865474828744304318),
(10, 93, 15475541050271198312),
(10, 110, 1685545865079094590),
(10, 110, 5876921485629077052),
(10, 110, 15475541050271198312),
(10, 125, 1685545865079094590),
(10, 125, 5876921485629077052),
(10, 125, 12323686111467242355),
(10, 140, 8302566512207506216),
(10, 140, 12374391082021090337),
(10, 140, 13894696889253103862),
(10, 140, 14804264176620781925),
(10, 140, 15475541050271198312),
(10, 157, 893670085580140731),
(10, 157, 14701420663034780553),
(10, 157, 18422338628583457890),
(10, 172, 1215608022322237108),
(10, 172, 8302566512207506216),
(10, 172, 14804264176620781925),
(10, 172, 18408288075555017233),
(10, 188, 1335202441350670481),
(10, 188, 4470902070439464274),
(10, 202, 893670085580140731),
(10, 202, 12374391082021090337),
(10, 202, 17280912805967831757),
(10, 202, 18422338628583457890),
(10, 218, 1215608022322237108),
(10, 218, 14804264176620781925),
(10, 232, 8302566512207506216),
(10, 232, 12374391082021090337),
(10, 232, 18408288075555017233),
(10, 247, 893670085580140731),
(10, 247, 18422338628583457890),
(10, 261, 893670085580140731),
(10, 261, 18422338628583457890),
(10, 275, 893670085580140731),
(10, 275, 4470902070439464274),
(10, 275, 9395757729931618375),
(10, 275, 17280912805967831757),
(10, 291, 1215608022322237108),
(10, 291, 8302566512207506216),
(10, 291, 13894696889253103862),
(10, 291, 18408288075555017233),
(10, 307, 1153776597228320767),
(10, 307, 1685545865079094590),
(10, 307, 4009701891505469360),
(10, 307, 12323686111467242355),
(10, 323, 1215608022322237108),
(10, 323, 13894696889253103862),
(10, 323, 15959029719053924767),
(10, 323, 18408288075555017233),
(10, 339, 14804264176620781925),
(10, 339, 18408288075555017233),
(10, 353, 1153776597228320767),
(10, 353, 5876921485629077052),
(10, 353, 12323686111467242355),
(11, 3, 14597691149774965772),
(11, 14, 3042788735591499814),
(11, 14, 5961815114309112346),
(11, 26, 5961815114309112346);

DELETE FROM internal.records;
INSERT INTO internal.records VALUES
(8, 1, 'omid:br/060', '2', 2016, 9, 0, '10.5555/ab0'),
(8, 2, 'omid:br/061', '2', 2013, 10, 0, '10.5555/ab1'),
(8, 3, 'omid:br/062', '2', 2016, 11, 0, '10.5555/ab2'),
(8, 4, 'omid:br/063', '2', 2013, 9, 0, '10.5555/ab3'),
(8, 5, 'omid:br/064', '2', 2014, 10, 0, '10.5555/ab4'),
(9, 0, 'W0', '', 2016, 12, 3, '10.5555/ab0'),
(9, 1, 'W1', '', 2013, 13, 1, '10.5555/ab1'),
(9, 2, 'W2', '', 2016, 14, 4, '10.5555/ab2'),
(9, 3, 'W3', '', 2013, 12, 1, '10.5555/ab3'),
(9, 4, 'W4', '', 2014, 13, 2, '10.5555/ab4'),
(10, 3, 'WOS:000000000', '1 ', 2024, 15, 2, '10.1000/a0'),
(10, 17, 'WOS:000000001', '1 ', 2024, 16, 2, '10.1000/a1'),
(10, 31, 'WOS:000000002', '1 ', 2024, 16, 3, '10.1000/a2'),
(10, 46, 'WOS:000000003', '1 ', 2024, 17, 4, '10.1000/a3'),
(10, 62, 'WOS:000000004', '1 ', 2024, 17, 3, '10.1000/a4'),
(10, 77, 'WOS:000000005', '1 ', 2024, 17, 4, '10.1000/a5'),
(10, 93, 'WOS:000000006', '1 ', 2024, 17, 5, '10.1000/a6'),
(10, 110, 'WOS:000000007', '1 ', 2024, 17, 3, '10.1000/a7'),
(10, 125, 'WOS:000000008', '1 ', 2024, 17, 3, '10.1000/a8'),
(10, 140, 'WOS:000000009', '1 ', 2024, 15, 5, '10.1000/a9'),
(10, 157, 'WOS:000000010', '1 ', 2024, 16, 3, '10.1000/a10'),
(10, 172, 'WOS:000000011', '1 ', 2024, 15, 4, '10.1000/a11'),
(10, 188, 'WOS:000000012', '1 ', 2025, 16, 2, '10.1000/a12'),
(10, 202, 'WOS:000000013', '1 ', 2025, 16, 4, '10.1000/a13'),
(10, 218, 'WOS:000000014', '1 ', 2025, 15, 2, '10.1000/a14'),
(10, 232, 'WOS:000000015', '1 ', 2025, 15, 3, '10.1000/a15'),
(10, 247, 'WOS:000000016', '1 ', 2025, 16, 2, '10.1000/a16'),
(10, 261, 'WOS:000000017', '1 ', 2025, 16, 2, '10.1000/a17'),
(10, 275, 'WOS:000000018', '1 ', 2025, 16, 4, '10.1000/a18'),
(10, 291, 'WOS:000000019', '1 ', 2025, 15, 4, '10.1000/a19'),
(10, 307, 'WOS:000000020', '1 ', 2025, 17, 4, '10.1000/a20'),
(10, 323, 'WOS:000000021', '1 ', 2025, 15, 4, '10.1000/a21'),
(10, 339, 'WOS:000000022', '1 ', 2025, 15, 2, '10.1000/a22'),
(10, 353, 'WOS:000000023', '1 ', 2025, 17, 3, '10.1000/a23'),
(11, 3, 'WOS:000000000000000', '1 ', 2015, 18, 1, '10.5555/ab0'),
(11, 14, 'WOS:000000000000001', '1 ', 2017, 19, 2, '10.5555/ab1'),
(11, 26, 'WOS:000000000000002', '1 ', 2015, 18, 1, '10.5555/ab2');

DELETE FROM internal.rejects;
INSERT INTO internal.rejects VALUES
(1, 45, 'the count ''many'' is not a number', '2020 | Journal 1 | Journal 2 | many');

DELETE FROM internal.repeats;
INSERT INTO internal.repeats VALUES
(5, 2019, 1, 2, 0, '1.0', NULL),
(5, 2019, 1, 2, 2010, '1.0', NULL),
(5, 2019, 1, 2, 2011, '1.0', NULL),
(5, 2019, 1, 2, 2012, '1.0', NULL),
(5, 2019, 1, 2, 2013, '1.0', NULL),
(5, 2019, 1, 2, 2014, '1.0', NULL),
(5, 2019, 1, 2, 2015, '1.0', NULL),
(5, 2019, 1, 2, 2016, '1.0', NULL),
(5, 2019, 1, 2, 2017, '1.0', NULL),
(5, 2019, 1, 2, 2018, '1.0', NULL),
(5, 2019, 1, 2, 2019, '1.0', NULL);

DELETE FROM internal.replicate_branches;
INSERT INTO internal.replicate_branches VALUES
(2022, 1, 1, 1),
(2022, 1, 2, 2),
(2022, 2, 1, 1),
(2022, 2, 2, 2),
(2022, 3, 1, 1);

DELETE FROM internal.replicate_cuts;
INSERT INTO internal.replicate_cuts VALUES
(2022, 1, 1, 1),
(2022, 1, 2, 2),
(2022, 2, 1, 1),
(2022, 2, 2, 2),
(2022, 3, 1, 1);

DELETE FROM internal.replicates;
INSERT INTO internal.replicates VALUES
(2020, 1, 2, '2.5072850802113122'),
(2020, 2, 2, '2.54755648126588'),
(2020, 3, 2, '2.592327080114708'),
(2021, 1, 1, '2.984518734970387'),
(2021, 2, 1, '2.9831318006292795'),
(2021, 3, 1, '2.9907334041753684'),
(2022, 1, 2, '0.45543926821685365'),
(2022, 2, 2, '1.584962500721156'),
(2022, 3, 1, '0.9839393951635758');

DELETE FROM internal.scope;
INSERT INTO internal.scope VALUES
(NULL, NULL, NULL, False, NULL);

DELETE FROM internal.source_notes;
INSERT INTO internal.source_notes VALUES
(1, True, 'Bad rows were skipped. The view `rejects` lists them.'),
(6, False, 'Its dates are pooled into years, unless `periods` is "quarter" or "month".'),
(6, False, 'There is no count column, so each row is one citation.'),
(7, False, 'Citations need both the Index and the Meta rows of their two ends.'),
(8, False, 'Citations need both the Index and the Meta rows of their two ends.');

DELETE FROM internal.source_years;
INSERT INTO internal.source_years VALUES
(1, 2020, '222.0', 372124815529533346921),
(2, 2021, '437.0', 639301427676044874015),
(4, 2019, '33.0', 191253211515016866874),
(5, 2019, '22.0', 73958863250115938242),
(6, 2022, '8.0', 49445732385122915486),
(8, 2013, '0.0', 0),
(8, 2014, '0.0', 0),
(8, 2016, '0.0', 0),
(9, 2013, '1.0', 4793128651921841663),
(9, 2014, '2.0', 17693735157578386498),
(9, 2016, '7.0', 65595692185988529855),
(10, 2024, '41.0', 320829015944420889578),
(10, 2025, '36.0', 351208385341119212156),
(11, 2015, '0.0', 0),
(11, 2017, '2.0', 8261137306103533768);

DELETE FROM internal.sources;
INSERT INTO internal.sources VALUES
(1, 'inbox/2020.csv', '2020.csv', 'table', '25cf60ee7b8db53a67f2544959649c8280e6ecce6fdf230724405a5a514270d8', '{"add": true, "skip_bad_rows": true}', NULL, '25cf60ee7b8db53a67f2544959649c8280e6ecce6fdf230724405a5a514270d8 None {"add": true, "skip_bad_rows": true}', '', '', '', True, 44, False, 2, NULL, False, '', False),
(2, 'inbox/2021.csv', '2021.csv', 'table', '4c05982156e08a988b32725d2da113a3f7ca11414af1962dd93a7b5918dac49f', '{"add": true, "skip_bad_rows": true}', NULL, '4c05982156e08a988b32725d2da113a3f7ca11414af1962dd93a7b5918dac49f None {"add": true, "skip_bad_rows": true}', '', '', '', True, 56, False, 2, NULL, False, '', False),
(3, 'inbox/aliases.csv', 'aliases.csv', 'aliases', '6fb0513187827c5b44cdfa153026ce6d547a4d8ece6fb43bbf677cf808f86348', '{"add": true, "skip_bad_rows": true}', NULL, '6fb0513187827c5b44cdfa153026ce6d547a4d8ece6fb43bbf677cf808f86348 None {"add": true, "skip_bad_rows": true}', '', '', '', True, 1, False, 2, NULL, False, '', False),
(4, 'inbox/cited.csv', 'cited.csv', 'jcr', 'f72b16f1ddad3c9223539fb36432e2dbb1f4422d0874ab44d2a07146c2ab77f1', '{"add": true, "skip_bad_rows": true}', NULL, 'jcr', 'cited', 'the 2019 Cited Journal Data of ''journal 1''', '170fcc821fea781cb3ba7989c5df4af7d0da669635705d933aa7d86cdbd3ec6a', True, 4, False, 2, NULL, False, '', False),
(5, 'inbox/citing.csv', 'citing.csv', 'jcr', 'ee833a3aaddd6eb86504c71d39eafb19281070a1f035b02cd5b2eebcd2d97ecb', '{"add": true, "skip_bad_rows": true}', NULL, 'jcr', 'citing', 'the 2019 Citing Journal Data of ''journal 0''', '170fcc821fea781cb3ba7989c5df4af7d0da669635705d933aa7d86cdbd3ec6a', True, 4, False, 2, NULL, False, '', False),
(6, 'inbox/dated.csv', 'dated.csv', 'table', 'd0f177f10554296bc6c10e2cd614f459e5828c2912058eb4b22b56c73e9bcd7a', '{"add": true, "skip_bad_rows": true}', NULL, 'd0f177f10554296bc6c10e2cd614f459e5828c2912058eb4b22b56c73e9bcd7a None {"add": true, "skip_bad_rows": true}', '', '', '', True, 8, False, 2, NULL, True, '', False),
(7, 'inbox/index.csv', 'index.csv', 'opencitations', '5bea6587255600c667a19631da386c7627613b0868a9e56e64191227bdf54e21', '{"add": true, "skip_bad_rows": true}', NULL, 'articles', '', '', '', True, 11, False, 2, NULL, False, '', False),
(8, 'inbox/meta.csv', 'meta.csv', 'opencitations', '2c9eb3241adfa7518c3896de229cd84e0f2330bce9b5d8c5e3b39a9b6673d35b', '{"add": true, "skip_bad_rows": true}', NULL, 'articles', '', '', '', True, 5, False, 2, NULL, False, '', False),
(9, 'inbox/openalex.jsonl', 'openalex.jsonl', 'openalex', '2361a5ac657e102815985a2b42b05abd47c5a3359d699fd8c7f4bb79e48ab939', '{"add": true, "skip_bad_rows": true}', NULL, 'articles', '', '', '', True, 5, False, 2, NULL, False, '', False),
(10, 'inbox/topics.txt', 'topics.txt', 'wos', '3ffad15896eecc73672f02e1495895013943bbde968d85f6691439a14ba343d8', '{"add": true, "skip_bad_rows": true}', NULL, 'articles', '', '', '', True, 24, False, 2, NULL, False, '', False),
(11, 'inbox/wos.txt', 'wos.txt', 'wos', '91151a9bb4a8d1fd85e624cb33c9036abbec4d51ec6b4280df6688ef225c4851', '{"add": true, "skip_bad_rows": true}', NULL, 'articles', '', '', '', True, 3, False, 2, NULL, False, '', False);

DELETE FROM internal.topic_nodes;
INSERT INTO internal.topic_nodes VALUES
(1, 1, NULL, 3),
(1, 2, NULL, 2),
(1, 3, NULL, 7),
(1, 4, NULL, 5),
(1, 5, NULL, 6),
(1, 6, NULL, 4),
(1, 7, NULL, 8),
(1, 8, NULL, 1);

DELETE FROM internal.topic_shares;
INSERT INTO internal.topic_shares VALUES
(1, False, 2020, NULL, NULL, '1.0', NULL, NULL),
(1, False, 2021, NULL, NULL, '1.0', NULL, NULL),
(1, False, 2022, NULL, NULL, '1.0', NULL, NULL),
(1, True, 2020, NULL, NULL, '1.0', NULL, NULL),
(1, True, 2021, NULL, NULL, '1.0', NULL, NULL),
(1, True, 2022, NULL, NULL, '1.0', NULL, NULL);

DELETE FROM internal.topics;
INSERT INTO internal.topics VALUES
(1, 'Journal 0 / Journal 2', 2, '1.0', NULL, False, NULL);

DELETE FROM internal.tree_memberships;
INSERT INTO internal.tree_memberships VALUES
(2022, 1, 1, 1, True, '1.0'),
(2022, 1, 2, 1, False, '0.6666666666666666'),
(2022, 1, 3, 1, True, '1.0'),
(2022, 1, 4, 1, False, '0.3333333333333333'),
(2023, 1, 2, 1, NULL, NULL),
(2023, 1, 3, 1, NULL, NULL),
(2023, 1, 4, 1, NULL, NULL),
(2023, 1, 5, 2, NULL, NULL),
(2023, 2, 2, 1, NULL, NULL),
(2023, 2, 3, 1, NULL, NULL),
(2023, 2, 4, 2, NULL, NULL),
(2023, 2, 5, 3, NULL, NULL);

DELETE FROM internal.tree_modules;
INSERT INTO internal.tree_modules VALUES
(2022, 1, 1, '1', True, True),
(2023, 1, 1, '1', NULL, NULL),
(2023, 1, 2, '2', NULL, NULL),
(2023, 2, 1, '1:1', NULL, NULL),
(2023, 2, 2, '1:2', NULL, NULL),
(2023, 2, 3, '2', NULL, NULL);

DELETE FROM internal.trend_periods;
INSERT INTO internal.trend_periods VALUES
(2020, 3189934055342315601),
(2021, 2888757133065344988),
(2022, 3328872200849036571);

DELETE FROM internal.trend_tests;
INSERT INTO internal.trend_tests VALUES
('counts', NULL, NULL, 0, NULL);

DELETE FROM internal.work_references;
INSERT INTO internal.work_references VALUES
(9, 0, 'W1'),
(9, 0, 'W2'),
(9, 0, 'W3'),
(9, 1, 'W3'),
(9, 2, 'W0'),
(9, 2, 'W1'),
(9, 2, 'W3'),
(9, 2, 'W4'),
(9, 3, 'W1'),
(9, 4, 'W1'),
(9, 4, 'W3');

DELETE FROM internal.written_references;
INSERT INTO internal.written_references VALUES
(164361088398280388, 'Skyfson A, 1995, SKY REVIEW, V15, P501', 'skyfson|a|1995|15|501|sky review|||', 'Skyfson 1995', 'SKY REVIEW'),
(893670085580140731, 'Soildson A, 1993, SOIL REVIEW, V13, P301', 'soildson|a|1993|13|301|soil review|||', 'Soildson 1993', 'SOIL REVIEW'),
(1153776597228320767, 'Skyason A, 1990, SKY REVIEW, V10, P1', 'skyason|a|1990|10|1|sky review|||', 'Skyason 1990', 'SKY REVIEW'),
(1215608022322237108, 'Seahson A, 1997, SEA REVIEW, V17, P701', 'seahson|a|1997|17|701|sea review|||', 'Seahson 1997', 'SEA REVIEW'),
(1335202441350670481, 'Soileson A, 1994, SOIL REVIEW, V14, P401', 'soileson|a|1994|14|401|soil review|||', 'Soileson 1994', 'SOIL REVIEW'),
(1685545865079094590, 'Skyhson A, 1997, SKY REVIEW, V17, P701', 'skyhson|a|1997|17|701|sky review|||', 'Skyhson 1997', 'SKY REVIEW'),
(3042788735591499814, 'Doe J, 2015, J AX RES, V3, P2, DOI 10.1/a;2-1', 'doe|j|2015|3|2|j ax res|||', 'Doe 2015', 'J AX RES'),
(4009701891505469360, 'Skydson A, 1993, SKY REVIEW, V13, P301', 'skydson|a|1993|13|301|sky review|||', 'Skydson 1993', 'SKY REVIEW'),
(4470902070439464274, 'Soilhson A, 1997, SOIL REVIEW, V17, P701', 'soilhson|a|1997|17|701|soil review|||', 'Soilhson 1997', 'SOIL REVIEW'),
(5876921485629077052, 'Skygson A, 1996, SKY REVIEW, V16, P601', 'skygson|a|1996|16|601|sky review|||', 'Skygson 1996', 'SKY REVIEW'),
(5961815114309112346, 'Doe J, 2015, J AX RES, V3, P0, DOI 10.1/a;2-0', 'doe|j|2015|3||j ax res|||', 'Doe 2015', 'J AX RES'),
(7865474828744304318, 'Skybson A, 1991, SKY REVIEW, V11, P101', 'skybson|a|1991|11|101|sky review|||', 'Skybson 1991', 'SKY REVIEW'),
(8065887522878336221, 'Soilbson A, 1991, SOIL REVIEW, V11, P101', 'soilbson|a|1991|11|101|soil review|||', 'Soilbson 1991', 'SOIL REVIEW'),
(8302566512207506216, 'Seaeson A, 1994, SEA REVIEW, V14, P401', 'seaeson|a|1994|14|401|sea review|||', 'Seaeson 1994', 'SEA REVIEW'),
(9395757729931618375, 'Soilcson A, 1992, SOIL REVIEW, V12, P201', 'soilcson|a|1992|12|201|soil review|||', 'Soilcson 1992', 'SOIL REVIEW'),
(12323686111467242355, 'Skycson A, 1992, SKY REVIEW, V12, P201', 'skycson|a|1992|12|201|sky review|||', 'Skycson 1992', 'SKY REVIEW'),
(12374391082021090337, 'Seafson A, 1995, SEA REVIEW, V15, P501', 'seafson|a|1995|15|501|sea review|||', 'Seafson 1995', 'SEA REVIEW'),
(13894696889253103862, 'Seagson A, 1996, SEA REVIEW, V16, P601', 'seagson|a|1996|16|601|sea review|||', 'Seagson 1996', 'SEA REVIEW'),
(14597691149774965772, 'Doe J, 2015, J AX RES, V3, P2, DOI 10.1/a;2-0', 'doe|j|2015|3|2|j ax res|||', 'Doe 2015', 'J AX RES'),
(14701420663034780553, 'Soilgson A, 1996, SOIL REVIEW, V16, P601', 'soilgson|a|1996|16|601|soil review|||', 'Soilgson 1996', 'SOIL REVIEW'),
(14804264176620781925, 'Seaason A, 1990, SEA REVIEW, V10, P1', 'seaason|a|1990|10|1|sea review|||', 'Seaason 1990', 'SEA REVIEW'),
(15475541050271198312, 'Skyeson A, 1994, SKY REVIEW, V14, P401', 'skyeson|a|1994|14|401|sky review|||', 'Skyeson 1994', 'SKY REVIEW'),
(15959029719053924767, 'Seabson A, 1991, SEA REVIEW, V11, P101', 'seabson|a|1991|11|101|sea review|||', 'Seabson 1991', 'SEA REVIEW'),
(17280912805967831757, 'Soilfson A, 1995, SOIL REVIEW, V15, P501', 'soilfson|a|1995|15|501|soil review|||', 'Soilfson 1995', 'SOIL REVIEW'),
(18408288075555017233, 'Seadson A, 1993, SEA REVIEW, V13, P301', 'seadson|a|1993|13|301|sea review|||', 'Seadson 1993', 'SEA REVIEW'),
(18422338628583457890, 'Soilason A, 1990, SOIL REVIEW, V10, P1', 'soilason|a|1990|10|1|soil review|||', 'Soilason 1990', 'SOIL REVIEW');

DELETE FROM internal.year_warnings;
INSERT INTO internal.year_warnings VALUES
(2019, 'The Citing and Cited Journal Data disagree on 1 of the pairs that both report. The larger count was used.');

DELETE FROM keywords_internal.analyses;
INSERT INTO keywords_internal.analyses VALUES
(2024, 'engine', 'modularity', 'd6477968fbeb3b78fbf769915f48300b268eb5bbc9b2bce4ef1f1898f463c0f0', 7148470478825587247, MAP {'algorithm': 'modularity', 'resolution': '1.0', 'flow': 'undirected', 'periods': '1', 'max_nodes': '200', 'min_articles': '3', 'max_share': '0.25', 'counting': 'fractional', 'trials': '100', 'resample': 'auto', 'bootstraps': '3', 'bootstrap_trials': '2', 'confidence': '0.95', 'cores': 'exact', 'seed': '1', 'network': 'keywords', 'excluded_ids': '[1, 2, 3, 4]', 'engine_version': '2'}, 'algorithm = modularity, counting = fractional, flow = undirected, max_nodes = 200, max_share = 0.25, min_articles = 3, resolution = 1.0', 5, '6.5', '1.922023142851573', '0.0', '2024', 'articles', '0.6538461538461539', '5b66adbdef79ac1773cc463c92439c9454b2ad5a5dddc20e9cb382d53836352b', NULL, NULL),
(2025, 'engine', 'modularity', '7854fba607f5cd28c7c9c02126c89502dfb3c5370bbdb4ebeb35fc10bdb1b46f', 3195226743948379646, MAP {'algorithm': 'modularity', 'resolution': '1.0', 'flow': 'undirected', 'periods': '1', 'max_nodes': '200', 'min_articles': '3', 'max_share': '0.25', 'counting': 'fractional', 'trials': '100', 'resample': 'auto', 'bootstraps': '3', 'bootstrap_trials': '2', 'confidence': '0.95', 'cores': 'exact', 'seed': '1', 'network': 'keywords', 'excluded_ids': '[1, 2, 3, 4]', 'engine_version': '2'}, 'algorithm = modularity, counting = fractional, flow = undirected, max_nodes = 200, max_share = 0.25, min_articles = 3, resolution = 1.0', 8, '11.0', '2.1038709618144207', '0.4049586776859506', '2025', 'articles', '0.8636363636363636', 'e059dcc3d5377eb904dec1e428741002915ab0d8123197652723a0229740938a', NULL, NULL);

DELETE FROM keywords_internal.bootstrap_memberships;
INSERT INTO keywords_internal.bootstrap_memberships VALUES
(2024, 1, 6, 1, '0.20000000298023224'),
(2024, 1, 9, 1, '0.4000000059604645'),
(2024, 1, 13, 1, '0.4000000059604645'),
(2024, 1, 15, 2, '0.0'),
(2024, 2, 6, 2, '0.1428571492433548'),
(2024, 2, 9, 1, '0.4285714328289032'),
(2024, 2, 13, 2, '0.1428571492433548'),
(2024, 2, 15, 1, '0.2857142984867096'),
(2024, 3, 6, 1, '0.20000000298023224'),
(2024, 3, 9, 1, '0.4000000059604645'),
(2024, 3, 13, 2, '0.0'),
(2024, 3, 15, 1, '0.4000000059604645'),
(2025, 1, 5, 1, '0.2857142984867096'),
(2025, 1, 7, 2, '0.0714285746216774'),
(2025, 1, 8, 1, '0.2857142984867096'),
(2025, 1, 10, 2, '0.1428571492433548'),
(2025, 1, 11, 2, '0.0714285746216774'),
(2025, 1, 14, 1, '0.1428571492433548'),
(2025, 2, 5, 1, '0.15625'),
(2025, 2, 7, 2, '0.09375'),
(2025, 2, 8, 1, '0.25'),
(2025, 2, 10, 2, '0.21875'),
(2025, 2, 11, 2, '0.125'),
(2025, 2, 14, 1, '0.15625'),
(2025, 3, 5, 3, '0.0'),
(2025, 3, 7, 1, '0.2142857164144516'),
(2025, 3, 8, 2, '0.2142857164144516'),
(2025, 3, 10, 1, '0.1428571492433548'),
(2025, 3, 11, 1, '0.2142857164144516'),
(2025, 3, 14, 2, '0.2142857164144516');

DELETE FROM keywords_internal.core_homes;
INSERT INTO keywords_internal.core_homes VALUES
(2024, 1, 1, 1, 0),
(2024, 2, 1, 1, 0),
(2024, 3, 1, 1, 0),
(2025, 1, 1, 1, 0),
(2025, 1, 2, 2, 0),
(2025, 2, 1, 1, 0),
(2025, 2, 2, 2, 0),
(2025, 3, 1, 2, 0),
(2025, 3, 2, 1, 0);

DELETE FROM keywords_internal.data_years;
INSERT INTO keywords_internal.data_years VALUES
(2024, 7148470478825587247),
(2025, 3195226743948379646);

DELETE FROM keywords_internal.default_recipe;
INSERT INTO keywords_internal.default_recipe VALUES
(MAP {});

DELETE FROM keywords_internal.derived;
INSERT INTO keywords_internal.derived VALUES
('joins', '3c6ee6f7b8fb45fc9840915829cbea2734db2f03c4a73a8f4e5ac9ecf4d7dc65'),
('nodes', '688197be2082fc154256c3116a1d21e7225eb18afb34ca27c00c3504b390f049'),
('spellings', '26fff2ae8667787df1ebdfcc8e24e4c9668726bcc2def2d093ee10e472964edf'),
('trends', 'ae0de272ed543919b40595055fecfc38efbe899a57420c9e4de681313c64d9eb'),
('words', '14865043803faf51547800ada08f4f791c3356aa0697b734b9ed20b110152188'),
('years', '19f656cd4964c49bc1cac45c0bcdf854708d373cf616ccb354355a2ebe088aee');

DELETE FROM keywords_internal.journals;
INSERT INTO keywords_internal.journals VALUES
(1, 'cloud', 'cloud|'),
(2, 'humus', 'humus|'),
(3, 'salt', 'salt|'),
(4, 'whale', 'whale|'),
(5, 'kelp', 'kelp|'),
(6, 'fog', 'fog|'),
(7, 'silt', 'silt|'),
(8, 'coral', 'coral|'),
(9, 'rain', 'rain|'),
(10, 'clay', 'clay|'),
(11, 'root', 'root|'),
(12, 'worm', 'worm|'),
(13, 'thunder', 'thunder|'),
(14, 'tide', 'tide|'),
(15, 'wind', 'wind|');

DELETE FROM keywords_internal.memberships;
INSERT INTO keywords_internal.memberships VALUES
(2024, 6, 1, '0.23076923076923078', True, True, False, '0.6666666666666666', '0.14571429193019866', '0.20000000298023224'),
(2024, 9, 1, '0.38461538461538464', True, True, True, '1.0', '0.4000000059604645', '0.42714286148548125'),
(2024, 13, 1, '0.23076923076923078', True, True, False, '0.3333333333333333', '0.0071428574621677406', '0.387142863124609'),
(2024, 15, 1, '0.15384615384615385', True, True, False, '0.6666666666666666', '0.014285714924335481', '0.39428572058677674'),
(2025, 5, 1, '0.18181818181818182', True, True, False, '0.6666666666666666', '0.0078125', '0.2792410835623741'),
(2025, 7, 2, '0.13636363636363635', True, True, True, '1.0', '0.07254464589059352', '0.20825893059372902'),
(2025, 8, 1, '0.22727272727272727', True, True, True, '1.0', '0.21607143059372902', '0.2839285835623741'),
(2025, 10, 2, '0.18181818181818182', True, True, True, '1.0', '0.1428571492433548', '0.21495535746216773'),
(2025, 11, 2, '0.13636363636363635', True, True, True, '1.0', '0.07410714589059353', '0.209821430593729'),
(2025, 14, 1, '0.13636363636363635', True, True, True, '1.0', '0.14352679178118705', '0.211383930593729');

DELETE FROM keywords_internal.module_articles;
INSERT INTO keywords_internal.module_articles VALUES
(2024, 1, 77160397008184, 3),
(2024, 1, 3886742023057991, 1),
(2024, 1, 7093141385015005, 2),
(2024, 1, 7340641807533758, 4),
(2024, 1, 8707565455826367, 5),
(2025, 1, 1711423761552159, 2),
(2025, 1, 4939739351469359, 3),
(2025, 1, 7607020845508517, 4),
(2025, 1, 7739936050163917, 1),
(2025, 1, 9003936521613722, 5),
(2025, 2, 79541236579309, 1),
(2025, 2, 3424652175738149, 2),
(2025, 2, 5626019670079365, 5),
(2025, 2, 6362064918794937, 4),
(2025, 2, 6924785727117354, 3);

DELETE FROM keywords_internal.module_lineages;
INSERT INTO keywords_internal.module_lineages VALUES
(2024, 1, 1, 9, 6),
(2025, 1, 2, 8, 14),
(2025, 2, 3, 10, 11);

DELETE FROM keywords_internal.module_links;
INSERT INTO keywords_internal.module_links VALUES
(2025, 1, 2, '0.045454545454545456'),
(2025, 2, 1, '0.045454545454545456');

DELETE FROM keywords_internal.module_words;
INSERT INTO keywords_internal.module_words VALUES
(2024, 1, 1, 'rain', 5, True),
(2024, 1, 2, 'thunder', 3, True),
(2024, 1, 3, 'fog', 3, False),
(2024, 1, 4, 'wind', 2, False),
(2025, 1, 1, 'coral', 5, True),
(2025, 1, 2, 'tide', 3, True),
(2025, 1, 3, 'kelp', 3, False),
(2025, 2, 1, 'clay', 4, True),
(2025, 2, 2, 'root', 3, True),
(2025, 2, 3, 'silt', 3, False);

DELETE FROM keywords_internal.modules;
INSERT INTO keywords_internal.modules VALUES
(2024, 1, True, True, NULL, '1.0000000149011612', '1.0000000290572644'),
(2025, 1, True, True, NULL, '0.435267861187458', '0.7066964589059354'),
(2025, 2, True, True, NULL, '0.2933035835623741', '0.5647321529686451');

DELETE FROM keywords_internal.node_spellings;
INSERT INTO keywords_internal.node_spellings VALUES
(1465952807541724322, 'kelp|', 'kelp', NULL),
(6290822693997562275, 'fog|', 'fog', NULL),
(9058434000177708599, 'worm|', 'worm', NULL),
(9122064412712190581, 'humus|', 'humus', NULL),
(9580075382635792843, 'silt|', 'silt', NULL),
(10483416331384367544, 'thunder|', 'thunder', NULL),
(12325616405914212359, 'cloud|', 'cloud', NULL),
(12330675159763997319, 'salt|', 'salt', NULL),
(13029345435716197873, 'clay|', 'clay', NULL),
(13612144092565599761, 'root|', 'root', NULL),
(14441631469547388228, 'whale|', 'whale', NULL),
(16366994040365404904, 'tide|', 'tide', NULL),
(16632594614213964879, 'coral|', 'coral', NULL),
(17676031638792025270, 'rain|', 'rain', NULL),
(17895672558363414359, 'wind|', 'wind', NULL);

DELETE FROM keywords_internal.node_uses;
INSERT INTO keywords_internal.node_uses VALUES
(2024, 77160397008184, 1, True, False),
(2024, 77160397008184, 6, True, False),
(2024, 77160397008184, 9, True, False),
(2024, 77160397008184, 15, True, False),
(2024, 1303789286762597, 4, True, False),
(2024, 1303789286762597, 7, True, False),
(2024, 1303789286762597, 14, True, False),
(2024, 1541730437048208, 1, True, False),
(2024, 1541730437048208, 7, True, False),
(2024, 1541730437048208, 12, True, False),
(2024, 2792096839105117, 3, True, False),
(2024, 2792096839105117, 4, True, False),
(2024, 2792096839105117, 5, True, False),
(2024, 2792096839105117, 8, True, False),
(2024, 3621100026495517, 3, True, False),
(2024, 3621100026495517, 4, True, False),
(2024, 3621100026495517, 5, True, False),
(2024, 3621100026495517, 6, True, False),
(2024, 3767576875543477, 2, True, False),
(2024, 3767576875543477, 7, True, False),
(2024, 3767576875543477, 11, True, False),
(2024, 3767576875543477, 12, True, False),
(2024, 3886742023057991, 1, True, False),
(2024, 3886742023057991, 6, True, False),
(2024, 3886742023057991, 9, True, False),
(2024, 3886742023057991, 13, True, False),
(2024, 7038514579913907, 1, True, False),
(2024, 7038514579913907, 15, True, False),
(2024, 7047239886628549, 2, True, False),
(2024, 7047239886628549, 10, True, False),
(2024, 7047239886628549, 11, True, False),
(2024, 7093141385015005, 1, True, False),
(2024, 7093141385015005, 6, True, False),
(2024, 7093141385015005, 9, True, False),
(2024, 7093141385015005, 13, True, False),
(2024, 7340641807533758, 1, True, False),
(2024, 7340641807533758, 9, True, False),
(2024, 7340641807533758, 13, True, False),
(2024, 8707565455826367, 9, True, False),
(2024, 8707565455826367, 15, True, False),
(2025, 79541236579309, 2, True, False),
(2025, 79541236579309, 7, True, False),
(2025, 79541236579309, 10, True, False),
(2025, 586944448116551, 1, True, False),
(2025, 586944448116551, 6, True, False),
(2025, 1711423761552159, 3, True, False),
(2025, 1711423761552159, 4, True, False),
(2025, 1711423761552159, 5, True, False),
(2025, 1711423761552159, 8, True, False),
(2025, 2289339347587886, 1, True, False),
(2025, 2289339347587886, 6, True, False),
(2025, 2289339347587886, 13, True, False),
(2025, 2289339347587886, 15, True, False),
(2025, 3424652175738149, 2, True, False),
(2025, 3424652175738149, 7, True, False),
(2025, 3424652175738149, 10, True, False),
(2025, 4939739351469359, 3, True, False),
(2025, 4939739351469359, 4, True, False),
(2025, 4939739351469359, 5, True, False),
(2025, 4939739351469359, 8, True, False),
(2025, 5626019670079365, 2, True, False),
(2025, 5626019670079365, 5, True, False),
(2025, 5626019670079365, 10, True, False),
(2025, 5626019670079365, 11, True, False),
(2025, 5626019670079365, 12, True, False),
(2025, 6362064918794937, 2, True, False),
(2025, 6362064918794937, 7, True, False),
(2025, 6362064918794937, 9, True, False),
(2025, 6362064918794937, 11, True, False),
(2025, 6362064918794937, 12, True, False),
(2025, 6924785727117354, 2, True, False),
(2025, 6924785727117354, 10, True, False),
(2025, 6924785727117354, 11, True, False),
(2025, 7607020845508517, 3, True, False),
(2025, 7607020845508517, 4, True, False),
(2025, 7607020845508517, 8, True, False),
(2025, 7607020845508517, 14, True, False),
(2025, 7739936050163917, 3, True, False),
(2025, 7739936050163917, 5, True, False),
(2025, 7739936050163917, 8, True, False),
(2025, 7739936050163917, 14, True, False),
(2025, 9003936521613722, 3, True, False),
(2025, 9003936521613722, 4, True, False),
(2025, 9003936521613722, 8, True, False),
(2025, 9003936521613722, 14, True, False);

DELETE FROM keywords_internal.nouns;
INSERT INTO keywords_internal.nouns VALUES
('keyword', 'keywords', 'co-occurrences');

DELETE FROM keywords_internal.replicates;
INSERT INTO keywords_internal.replicates VALUES
(2024, 1, 2, '1.5219280948873621'),
(2024, 2, 2, '2.2156821434752763'),
(2024, 3, 2, '1.5219280948873621'),
(2025, 1, 2, '2.2616705913890764'),
(2025, 2, 2, '1.927760274503612'),
(2025, 3, 3, '1.3207303568337905');

DELETE FROM keywords_internal.search_terms;
INSERT INTO keywords_internal.search_terms VALUES
(1, '0.3333333333333333'),
(2, '0.2916666666666667'),
(3, '0.2916666666666667'),
(4, '0.2916666666666667');

DELETE FROM keywords_internal.spelling_nodes;
INSERT INTO keywords_internal.spelling_nodes VALUES
(1, 12325616405914212359, 8, 1, 1),
(2, 9122064412712190581, 7, 2, 2),
(3, 12330675159763997319, 7, 3, 3),
(4, 14441631469547388228, 7, 4, 4),
(5, 1465952807541724322, 6, 5, 5),
(6, 6290822693997562275, 6, 6, 6),
(7, 9580075382635792843, 6, 7, 7),
(8, 16632594614213964879, 6, 8, 8),
(9, 17676031638792025270, 6, 9, 9),
(10, 13029345435716197873, 5, 10, 10),
(11, 13612144092565599761, 5, 11, 11),
(12, 9058434000177708599, 4, 12, 12),
(13, 10483416331384367544, 4, 13, 13),
(14, 16366994040365404904, 4, 14, 14),
(15, 17895672558363414359, 4, 15, 15);

DELETE FROM keywords_internal.topic_articles;
INSERT INTO keywords_internal.topic_articles VALUES
(1, 2024, 77160397008184, False, 1),
(1, 2024, 3886742023057991, False, 2),
(1, 2024, 7038514579913907, False, 4),
(1, 2024, 7093141385015005, False, 3),
(1, 2024, 7340641807533758, True, 4),
(1, 2024, 8707565455826367, True, 2),
(1, 2025, 586944448116551, True, 3),
(1, 2025, 2289339347587886, True, 1),
(2, 2024, 1541730437048208, False, 2),
(2, 2024, 3767576875543477, False, 1),
(2, 2024, 7047239886628549, False, 3),
(2, 2025, 79541236579309, False, 4),
(2, 2025, 3424652175738149, True, 4),
(2, 2025, 5626019670079365, True, 1),
(2, 2025, 6362064918794937, True, 2),
(2, 2025, 6924785727117354, True, 3),
(3, 2024, 2792096839105117, False, 1),
(3, 2025, 1711423761552159, False, 2),
(3, 2025, 4939739351469359, False, 3),
(3, 2025, 7607020845508517, True, 3),
(3, 2025, 7739936050163917, True, 1),
(3, 2025, 9003936521613722, True, 2);

DELETE FROM keywords_internal.topic_nodes;
INSERT INTO keywords_internal.topic_nodes VALUES
(1, 6, 6, 1),
(1, 9, 6, 2),
(1, 13, 4, 3),
(1, 15, 4, 4),
(2, 7, 6, 1),
(2, 10, 5, 2),
(2, 11, 5, 3),
(2, 12, 4, 4),
(3, 5, 6, 2),
(3, 8, 6, 1),
(3, 14, 4, 3);

DELETE FROM keywords_internal.topic_shares;
INSERT INTO keywords_internal.topic_shares VALUES
(1, False, 2024, 6, 12, '0.5416666666666666', '0.28605692258912196', '0.7770783095554012'),
(1, False, 2025, 2, 12, '0.1875', '0.05734256564901339', '0.46679534333331196'),
(1, True, 2024, 6, 12, '0.5416666666666666', '0.28605692258912196', '0.7770783095554012'),
(1, True, 2025, 2, 12, '0.1875', '0.05734256564901339', '0.46679534333331196'),
(2, False, 2024, 3, 12, '0.2916666666666667', '0.11374820864519075', '0.5691557335616274'),
(2, False, 2025, 5, 12, '0.375', '0.16888682044405895', '0.6391982333184171'),
(2, True, 2024, 3, 12, '0.2916666666666667', '0.11374820864519075', '0.5691557335616274'),
(2, True, 2025, 5, 12, '0.375', '0.16888682044405895', '0.6391982333184171'),
(3, False, 2024, 1, 12, '0.16666666666666666', '0.0497974962772874', '0.43286648796760724'),
(3, False, 2025, 5, 12, '0.4375', '0.20615042406278467', '0.6996557306641553'),
(3, True, 2024, 1, 12, '0.16666666666666666', '0.0497974962772874', '0.43286648796760724'),
(3, True, 2025, 5, 12, '0.4375', '0.20615042406278467', '0.6996557306641553');

DELETE FROM keywords_internal.topic_words;
INSERT INTO keywords_internal.topic_words VALUES
(1, 1, 'fog', 5),
(1, 2, 'rain', 5),
(1, 3, 'thunder', 4),
(1, 4, 'wind', 4),
(2, 1, 'clay', 5),
(2, 2, 'root', 5),
(2, 3, 'silt', 5),
(2, 4, 'worm', 4),
(3, 1, 'coral', 6),
(3, 2, 'kelp', 4),
(3, 3, 'tide', 3);

DELETE FROM keywords_internal.topics;
INSERT INTO keywords_internal.topics VALUES
(1, 'rain / thunder', 1, '0.3645833333333333', 8, True, NULL),
(2, 'clay / root', 3, '0.3333333333333333', 8, True, NULL),
(3, 'coral / tide', 2, '0.3020833333333333', 6, True, NULL);

DELETE FROM keywords_internal.trend_periods;
INSERT INTO keywords_internal.trend_periods VALUES
(2024, 7148470478825587247),
(2025, 3195226743948379646);

DELETE FROM keywords_internal.trend_shares;
INSERT INTO keywords_internal.trend_shares VALUES
(1, 2024, 6, 12, '0.5416666666666666', '0.28605692258912196', '0.7770783095554012'),
(1, 2025, 2, 12, '0.1875', '0.05734256564901339', '0.46679534333331196'),
(2, 2024, 1, 12, '0.16666666666666666', '0.0497974962772874', '0.43286648796760724'),
(2, 2025, 5, 12, '0.4375', '0.20615042406278467', '0.6996557306641553'),
(3, 2024, 3, 12, '0.2916666666666667', '0.11374820864519075', '0.5691557335616274'),
(3, 2025, 5, 12, '0.375', '0.16888682044405895', '0.6391982333184171');

DELETE FROM keywords_internal.trend_tests;
INSERT INTO keywords_internal.trend_tests VALUES
('keywords', 24, 24, 1199, NULL);

DELETE FROM keywords_internal.trends;
INSERT INTO keywords_internal.trends VALUES
(1, 'topic', 'declined', 1, NULL, NULL, 2024, 2025, '0.16166666666666665', False, True, NULL, '0.3029673703017679'),
(2, 'topic', 'grew', 3, NULL, NULL, 2024, 2025, '0.285', False, True, NULL, '0.25318953730228466'),
(3, 'topic', 'grew', 2, NULL, NULL, 2024, 2025, '0.9083333333333333', False, True, NULL, '0.07231071082847274');

CREATE TABLE view_sizes (name VARCHAR, columns VARCHAR, size BIGINT);
INSERT INTO view_sizes VALUES
('analyses', '"year", "origin", "algorithm", "engine_version", "input_fingerprint", "citation_window", "self_citations", "citing_only", "flow_model", "markov_time", "seed", "trials", "bootstrap_trials", "bootstraps", "confidence", "core_method", "stale", "resample", "dispersion", "resolution", "modularity"', 4),
('analysis_settings', '"year", "setting", "value"', 49),
('article_authors', '"article", "year", "position", "author", "full_name"', 24),
('article_countries', '"article", "year", "country", "code"', 0),
('article_nodes', '"article", "node", "year", "listed"', 45),
('articles', '"article", "year", "title", "first_author", "journal", "type", "doi", "publisher", "id", "abstract", "cited_by", "retracted"', 37),
('bootstrap_memberships', '"year", "replicate", "journal", "module"', 60),
('change_journals', '"change", "journal", "side"', 11),
('changes', '"change", "from_year", "to_year", "kind", "significant", "flow", "description", "together", "confirmed", "confirmed_from", "confirmed_to", "replicates_needed"', 2),
('cocitation.analyses', '"year", "origin", "algorithm", "engine_version", "input_fingerprint", "citation_window", "self_citations", "citing_only", "flow_model", "markov_time", "seed", "trials", "bootstrap_trials", "bootstraps", "confidence", "core_method", "stale", "resample", "dispersion", "resolution", "modularity"', 1),
('cocitation.analysis_settings', '"year", "setting", "value"', 18),
('cocitation.article_nodes', '"article", "node", "year", "listed"', 88),
('cocitation.bootstrap_memberships', '"year", "replicate", "node", "module"', 9),
('cocitation.change_nodes', '"change", "node", "side"', 0),
('cocitation.changes', '"change", "from_year", "to_year", "kind", "significant", "flow", "description", "together", "confirmed", "confirmed_from", "confirmed_to", "replicates_needed"', 0),
('cocitation.core_moves', '"node", "from_year", "to_year", "from_module", "to_module", "from_name", "to_name", "flow", "change"', 0),
('cocitation.lineages', '"lineage", "name", "first_year", "last_year", "years", "peak_flow"', 2),
('cocitation.links', '"year", "citing", "cited", "citations", "period"', 3),
('cocitation.memberships', '"year", "node", "module", "flow", "in_core", "support", "flow_low", "flow_high", "lineage"', 3),
('cocitation.module_articles', '"year", "module", "name", "position", "title", "first_author", "published", "published_in", "doi", "article", "id"', 2),
('cocitation.module_links', '"year", "from_module", "to_module", "flow"', 2),
('cocitation.modules', '"year", "module", "name", "nodes", "flow", "core_flow", "significant", "associated_with", "lineage", "core_proven", "flow_low", "flow_high", "words"', 2),
('cocitation.nodes', '"node", "articles", "listed", "search_term", "doi", "reference"', 29),
('cocitation.snapshots', '"year", "nodes", "links", "citations", "modules", "codelength", "bootstraps", "modules_low", "modules_high", "codelength_low", "codelength_high", "period"', 6),
('cocitation.topic_articles', '"topic", "name", "year", "title", "first_author", "published", "published_in", "doi", "article", "id"', 0),
('cocitation.topic_nodes', '"topic", "node", "articles", "position"', 0),
('cocitation.topic_shares', '"topic", "year", "period", "articles", "share", "share_low", "share_high", "all_articles", "name"', 0),
('cocitation.topic_years', '"topic", "year", "articles", "share", "share_low", "share_high", "all_articles"', 0),
('cocitation.topics', '"topic", "name", "share", "articles", "lineage", "words", "tested", "smallest_growth"', 0),
('cocitation.tree', '"year", "node", "level", "depth", "path", "parent", "module", "name", "flow", "in_core", "support", "significant", "shown"', 3),
('cocitation.trend_shares', '"trend", "year", "period", "articles", "share", "share_low", "share_high", "all_articles"', 0),
('cocitation.trend_tests', '"basis", "tested", "articles", "blocks", "permutations", "smallest_growth", "stale"', 0),
('cocitation.trends', '"family", "kind", "name", "other", "from_year", "to_year", "share_from", "share_to", "p", "significant", "confirmed", "caveat", "description", "trend", "topic", "other_topic", "articles_from", "articles_to", "size", "headline", "reason"', 0),
('cocitation.turnover', '"node", "from_year", "to_year", "kind", "module", "flow"', 0),
('core_moves', '"journal", "from_year", "to_year", "from_module", "to_module", "from_name", "to_name", "flow", "change"', 4),
('data_warnings', '"year", "message"', 3),
('keywords.analyses', '"year", "origin", "algorithm", "engine_version", "input_fingerprint", "citation_window", "self_citations", "citing_only", "flow_model", "markov_time", "seed", "trials", "bootstrap_trials", "bootstraps", "confidence", "core_method", "stale", "resample", "dispersion", "resolution", "modularity"', 2),
('keywords.analysis_settings', '"year", "setting", "value"', 36),
('keywords.article_nodes', '"article", "node", "year", "listed"', 85),
('keywords.bootstrap_memberships', '"year", "replicate", "node", "module"', 30),
('keywords.change_nodes', '"change", "node", "side"', 0),
('keywords.changes', '"change", "from_year", "to_year", "kind", "significant", "flow", "description", "together", "confirmed", "confirmed_from", "confirmed_to", "replicates_needed"', 0),
('keywords.core_moves', '"node", "from_year", "to_year", "from_module", "to_module", "from_name", "to_name", "flow", "change"', 0),
('keywords.lineages', '"lineage", "name", "first_year", "last_year", "years", "peak_flow"', 3),
('keywords.links', '"year", "citing", "cited", "citations", "period"', 13),
('keywords.memberships', '"year", "node", "module", "flow", "in_core", "support", "flow_low", "flow_high", "lineage"', 10),
('keywords.module_articles', '"year", "module", "name", "position", "title", "first_author", "published", "published_in", "doi", "article", "id"', 15),
('keywords.module_links', '"year", "from_module", "to_module", "flow"', 2),
('keywords.modules', '"year", "module", "name", "nodes", "flow", "core_flow", "significant", "associated_with", "lineage", "core_proven", "flow_low", "flow_high", "words"', 3),
('keywords.nodes', '"node", "articles", "listed", "search_term", "doi", "reference"', 15),
('keywords.snapshots', '"year", "nodes", "links", "citations", "modules", "codelength", "bootstraps", "modules_low", "modules_high", "codelength_low", "codelength_high", "period"', 2),
('keywords.topic_articles', '"topic", "name", "year", "title", "first_author", "published", "published_in", "doi", "article", "id"', 22),
('keywords.topic_nodes', '"topic", "node", "articles", "position"', 11),
('keywords.topic_shares', '"topic", "year", "period", "articles", "share", "share_low", "share_high", "all_articles", "name"', 6),
('keywords.topic_years', '"topic", "year", "articles", "share", "share_low", "share_high", "all_articles"', 6),
('keywords.topics', '"topic", "name", "share", "articles", "lineage", "words", "tested", "smallest_growth"', 3),
('keywords.tree', '"year", "node", "level", "depth", "path", "parent", "module", "name", "flow", "in_core", "support", "significant", "shown"', 10),
('keywords.trend_shares', '"trend", "year", "period", "articles", "share", "share_low", "share_high", "all_articles"', 6),
('keywords.trend_tests', '"basis", "tested", "articles", "blocks", "permutations", "smallest_growth", "stale"', 1),
('keywords.trends', '"family", "kind", "name", "other", "from_year", "to_year", "share_from", "share_to", "p", "significant", "confirmed", "caveat", "description", "trend", "topic", "other_topic", "articles_from", "articles_to", "size", "headline", "reason"', 3),
('keywords.turnover', '"node", "from_year", "to_year", "kind", "module", "flow"', 10),
('left_out', '"path", "reason", "rows", "citations"', 10),
('lineages', '"lineage", "name", "first_year", "last_year", "years", "peak_flow"', 3),
('links', '"year", "citing", "cited", "citations", "period"', 108),
('memberships', '"year", "journal", "module", "flow", "in_core", "support", "flow_low", "flow_high", "lineage"', 24),
('module_articles', '"year", "module", "name", "position", "title", "first_author", "published", "published_in", "doi", "article", "id"', 0),
('module_links', '"year", "from_module", "to_module", "flow"', 2),
('modules', '"year", "module", "name", "journals", "flow", "core_flow", "significant", "associated_with", "lineage", "core_proven", "flow_low", "flow_high", "words"', 7),
('nodes', '"node", "articles", "listed", "search_term", "doi", "reference"', 14),
('record_counts', '"step", "records"', 7),
('rejects', '"path", "line", "problem", "content"', 1),
('snapshots', '"year", "journals", "links", "citations", "modules", "codelength", "bootstraps", "modules_low", "modules_high", "codelength_low", "codelength_high", "period"', 11),
('sources', '"name", "path", "format", "sha256", "options", "years", "rows_read", "citations_kept", "query", "fetched"', 11),
('topic_articles', '"topic", "name", "year", "title", "first_author", "published", "published_in", "doi", "article", "id"', 0),
('topic_nodes', '"topic", "node", "articles", "position"', 8),
('topic_shares', '"topic", "year", "period", "articles", "share", "share_low", "share_high", "all_articles", "name"', 3),
('topic_years', '"topic", "year", "articles", "share", "share_low", "share_high", "all_articles"', 3),
('topics', '"topic", "name", "share", "articles", "lineage", "words", "tested", "smallest_growth"', 1),
('tree', '"year", "journal", "level", "depth", "path", "parent", "module", "name", "flow", "in_core", "support", "significant", "shown"', 28),
('trend_shares', '"trend", "year", "period", "articles", "share", "share_low", "share_high", "all_articles"', 0),
('trend_tests', '"basis", "tested", "articles", "blocks", "permutations", "smallest_growth", "stale"', 1),
('trends', '"family", "kind", "name", "other", "from_year", "to_year", "share_from", "share_to", "p", "significant", "confirmed", "caveat", "description", "trend", "topic", "other_topic", "articles_from", "articles_to", "size", "headline", "reason"', 0),
('turnover', '"journal", "from_year", "to_year", "kind", "module", "flow"', 6);
