SELECT text FROM unread;
