DELETE FROM internal.aliases;
INSERT INTO internal.aliases VALUES
(3, 'J. Zero', 'Journal 0');

DELETE FROM internal.analyses;
INSERT INTO internal.analyses VALUES
(2020, 'engine', NULL, '9ff3d61e1e38ab67edd7621a7d7998805ec4483f17140d02b424e706b5d8a817', 3189934055342315601, MAP {'algorithm': 'map', 'flow': 'unrecorded', 'markov_time': '1.0', 'periods': '1', 'window': '2', 'self_citations': 'false', 'citing_only': 'false', 'min_citations': '0.0', 'trials': '100', 'resample': 'auto', 'bootstraps': '3', 'bootstrap_trials': '2', 'confidence': '0.95', 'cores': 'exact', 'seed': '1', 'engine_version': '2'}, '', 43, '222.0', '2.610435455559974', NULL, '2020', 'poisson', '1.0', '1.0', '2019 at revision 6957657733199083192, 2017 at revision 8261137306103533768, 2016 at revision 1032087928005099374', NULL),
(2021, 'engine', NULL, '4feed62ffc26b519ff509a455b4111df59fef88f164993fa5d92018b7c1c6172', 2888757133065344988, MAP {'algorithm': 'map', 'flow': 'unrecorded', 'markov_time': '1.0', 'periods': '1', 'window': '2', 'self_citations': 'false', 'citing_only': 'false', 'min_citations': '0.0', 'trials': '100', 'resample': 'auto', 'bootstraps': '3', 'bootstrap_trials': '2', 'confidence': '0.95', 'cores': 'exact', 'seed': '1', 'engine_version': '2'}, '', 56, '437.0', '2.9921615601760054', NULL, '2021', 'dispersed', '1.0487099829598878', '1.0487099829598878', '2020 at revision 3189934055342315601, 2019 at revision 6957657733199083192, 2017 at revision 8261137306103533768', NULL),
(2022, 'engine', 'multilevel', '7826810a0bd9eff8243a7bed3d591ff4df33e540b4ba8aad07d9a208ed863a49', 3328872200849036571, MAP {'algorithm': 'multilevel', 'level': '1', 'flow': 'unrecorded', 'markov_time': '1.0', 'periods': '1', 'window': '2', 'self_citations': 'false', 'citing_only': 'false', 'min_citations': '0.0', 'trials': '100', 'resample': 'auto', 'bootstraps': '3', 'bootstrap_trials': '2', 'confidence': '0.95', 'cores': 'exact', 'seed': '1', 'engine_version': '2'}, 'algorithm = multilevel, level = 1', 5, '5.0', '1.5844572390320102', NULL, '2022', 'articles', '1.0', '434ad1daf7d9375e0641e633145a6fcad06960a210f275f4129a42b2b27625ca', NULL, 1),
(2023, 'imported', '2023.tree, level 2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2);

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
(10, 2017, 17, 16, 2015, '2.0', 3349643424133001, NULL);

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
(15, 9),
(16, 9),
(17, 10);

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
(2022, 3328872200849036571);

DELETE FROM internal.default_recipe;
INSERT INTO internal.default_recipe VALUES
(MAP {'periods': '1', 'window': '2', 'self_citations': 'false', 'citing_only': 'false', 'min_citations': '0.0'});

DELETE FROM internal.field_names;
INSERT INTO internal.field_names VALUES
('First', 1, 2021);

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
('openalex:S2', 11);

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
(11, 'Journal Cx of Logic, Optics', 'journal cx of logic, optics');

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
(15, 9, False),
(16, 9, False),
(17, 10, False);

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
(15, 'Journal Ax of Marine, Imaginary', 'issn:0012-345X', 'J AX RES'),
(16, 'J AX RES', '', ''),
(17, 'Journal Bx of Imaginary, Optics', 'issn:0112-345X', 'J BX RES');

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
(10, 15, 2, 2015),
(10, 16, 4, NULL),
(10, 17, 1, 2017);

DELETE FROM internal.migrations;
INSERT INTO internal.migrations VALUES
(1),
(2);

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
(10, 3, 16, 2015, '', '', ''),
(10, 14, 16, 2015, '', '', ''),
(10, 14, 16, 2015, '', '', ''),
(10, 26, 16, 2015, '', '', '');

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
(10, 'same DOI in another export', True, 2, '2.0');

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
(10, 3, 'WOS:000000000000000', '1 ', 2015, 15, 1, '10.5555/ab0'),
(10, 14, 'WOS:000000000000001', '1 ', 2017, 17, 2, '10.5555/ab1'),
(10, 26, 'WOS:000000000000002', '1 ', 2015, 15, 1, '10.5555/ab2');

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
(9, 2013, '1.0', 4793128651921841663),
(9, 2014, '2.0', 17693735157578386498),
(9, 2016, '7.0', 65595692185988529855),
(10, 2017, '2.0', 8261137306103533768);

DELETE FROM internal.sources;
INSERT INTO internal.sources VALUES
(1, 'inbox/2020.csv', '2020.csv', 'table', '25cf60ee7b8db53a67f2544959649c8280e6ecce6fdf230724405a5a514270d8', '{"add": true, "skip_bad_rows": true}', NULL, '25cf60ee7b8db53a67f2544959649c8280e6ecce6fdf230724405a5a514270d8 None {"add": true, "skip_bad_rows": true}', '', '', '', True, 44, False),
(2, 'inbox/2021.csv', '2021.csv', 'table', '4c05982156e08a988b32725d2da113a3f7ca11414af1962dd93a7b5918dac49f', '{"add": true, "skip_bad_rows": true}', NULL, '4c05982156e08a988b32725d2da113a3f7ca11414af1962dd93a7b5918dac49f None {"add": true, "skip_bad_rows": true}', '', '', '', True, 56, False),
(3, 'inbox/aliases.csv', 'aliases.csv', 'aliases', '6fb0513187827c5b44cdfa153026ce6d547a4d8ece6fb43bbf677cf808f86348', '{"add": true, "skip_bad_rows": true}', NULL, '6fb0513187827c5b44cdfa153026ce6d547a4d8ece6fb43bbf677cf808f86348 None {"add": true, "skip_bad_rows": true}', '', '', '', True, 1, False),
(4, 'inbox/cited.csv', 'cited.csv', 'jcr', 'f72b16f1ddad3c9223539fb36432e2dbb1f4422d0874ab44d2a07146c2ab77f1', '{"add": true, "skip_bad_rows": true}', NULL, 'jcr', 'cited', 'the 2019 Cited Journal Data of ''journal 1''', '170fcc821fea781cb3ba7989c5df4af7d0da669635705d933aa7d86cdbd3ec6a', True, 4, False),
(5, 'inbox/citing.csv', 'citing.csv', 'jcr', 'ee833a3aaddd6eb86504c71d39eafb19281070a1f035b02cd5b2eebcd2d97ecb', '{"add": true, "skip_bad_rows": true}', NULL, 'jcr', 'citing', 'the 2019 Citing Journal Data of ''journal 0''', '170fcc821fea781cb3ba7989c5df4af7d0da669635705d933aa7d86cdbd3ec6a', True, 4, False),
(6, 'inbox/dated.csv', 'dated.csv', 'table', 'd0f177f10554296bc6c10e2cd614f459e5828c2912058eb4b22b56c73e9bcd7a', '{"add": true, "skip_bad_rows": true}', NULL, 'd0f177f10554296bc6c10e2cd614f459e5828c2912058eb4b22b56c73e9bcd7a None {"add": true, "skip_bad_rows": true}', '', '', '', True, 8, False),
(7, 'inbox/index.csv', 'index.csv', 'opencitations', '5bea6587255600c667a19631da386c7627613b0868a9e56e64191227bdf54e21', '{"add": true, "skip_bad_rows": true}', NULL, 'articles', '', '', '', True, 11, False),
(8, 'inbox/meta.csv', 'meta.csv', 'opencitations', '2c9eb3241adfa7518c3896de229cd84e0f2330bce9b5d8c5e3b39a9b6673d35b', '{"add": true, "skip_bad_rows": true}', NULL, 'articles', '', '', '', True, 5, False),
(9, 'inbox/openalex.jsonl', 'openalex.jsonl', 'openalex', '2361a5ac657e102815985a2b42b05abd47c5a3359d699fd8c7f4bb79e48ab939', '{"add": true, "skip_bad_rows": true}', NULL, 'articles', '', '', '', True, 5, False),
(10, 'inbox/wos.txt', 'wos.txt', 'wos', '91151a9bb4a8d1fd85e624cb33c9036abbec4d51ec6b4280df6688ef225c4851', '{"add": true, "skip_bad_rows": true}', NULL, 'articles', '', '', '', True, 3, False);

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

DELETE FROM internal.year_warnings;
INSERT INTO internal.year_warnings VALUES
(2019, 'The Citing and Cited Journal Data disagree on 1 of the pairs that both report. The larger count was used.');

CREATE TABLE view_sizes (name VARCHAR, columns VARCHAR, size BIGINT);
INSERT INTO view_sizes VALUES
('analyses', '"year", "origin", "algorithm", "engine_version", "input_fingerprint", "citation_window", "self_citations", "citing_only", "flow_model", "markov_time", "seed", "trials", "bootstrap_trials", "bootstraps", "confidence", "core_method", "stale", "resample", "dispersion", "resolution", "modularity"', 4),
('analysis_settings', '"year", "setting", "value"', 49),
('bootstrap_memberships', '"year", "replicate", "journal", "module"', 60),
('change_journals', '"change", "journal", "side"', 11),
('changes', '"change", "from_year", "to_year", "kind", "significant", "flow", "description", "together", "confirmed", "confirmed_from", "confirmed_to", "replicates_needed"', 2),
('core_moves', '"journal", "from_year", "to_year", "from_module", "to_module", "from_name", "to_name", "flow", "change"', 4),
('data_warnings', '"year", "message"', 3),
('left_out', '"path", "reason", "rows", "citations"', 10),
('lineages', '"lineage", "name", "first_year", "last_year", "years", "peak_flow"', 3),
('links', '"year", "citing", "cited", "citations", "period"', 108),
('memberships', '"year", "journal", "module", "flow", "in_core", "support", "flow_low", "flow_high", "lineage"', 24),
('module_links', '"year", "from_module", "to_module", "flow"', 2),
('modules', '"year", "module", "name", "journals", "flow", "core_flow", "significant", "associated_with", "lineage", "core_proven", "flow_low", "flow_high"', 7),
('rejects', '"path", "line", "problem", "content"', 1),
('snapshots', '"year", "journals", "links", "citations", "modules", "codelength", "bootstraps", "modules_low", "modules_high", "codelength_low", "codelength_high", "period"', 9),
('sources', '"name", "path", "format", "sha256", "options", "years", "rows_read", "citations_kept"', 10),
('tree', '"year", "journal", "level", "depth", "path", "parent", "module", "name", "flow", "in_core", "support", "significant", "shown"', 28),
('turnover', '"journal", "from_year", "to_year", "kind", "module", "flow"', 6);
