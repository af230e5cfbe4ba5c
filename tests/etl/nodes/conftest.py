import shutil
from functools import cache

import pytest

from tests.etl.conftest import Store
from tests.etl.nodes.made_up import opened


@pytest.fixture(scope="session")
def new_store(tmp_path_factory, empty_store):
    """Makes a store with a network, whose views take longer to install than a test to run."""

    def copy(path):
        folder = tmp_path_factory.mktemp("nodes")
        shutil.copy(path, folder)
        return Store(folder)

    @cache
    def template(network):
        store = copy(empty_store)
        with opened(store, network):
            return store.db

    return lambda network: copy(template(network))
