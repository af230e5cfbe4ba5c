-- With counts alone, all the citations that one journal makes in a year stand in for an article.
UPDATE all_uses SET article = citing_id;
