"""Installs the top-level folders as the one package `fieldshift`.

Its links to them are for editors and type checkers. A zip loses links, so the build uses none.
"""

from setuptools import find_packages, setup

FOLDERS = ["analysis", "engine", "etl", "reports", "schema"]
PACKAGES = {f"fieldshift.{folder}": folder for folder in FOLDERS}

setup(
    package_dir={"fieldshift": "fieldshift", **PACKAGES},
    packages=[
        *find_packages(include=["fieldshift", "fieldshift._*"]),
        *PACKAGES,
        *(f"fieldshift.{folder}.{room}" for folder in FOLDERS for room in find_packages(folder)),
    ],
    package_data={"fieldshift": ["py.typed", "*.pyi", "_*/**"]}
    | {name: ["**"] for name in PACKAGES},
    exclude_package_data={"": ["*.pyc", "*.so"]},
    include_package_data=False,
    cffi_modules=["csrc/build_native.py:builder"],
    options={"bdist_wheel": {"py_limited_api": "cp311"}},
)
