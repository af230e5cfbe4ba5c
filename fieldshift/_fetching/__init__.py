"""Fetches works, and the works that they cite, from OpenAlex into the inbox."""
