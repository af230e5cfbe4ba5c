SELECT one, other FROM joins WHERE one <> other;
