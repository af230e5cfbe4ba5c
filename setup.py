"""Installs the top-level folders as the one package `fieldshift`."""

from setuptools import find_packages, setup

FOLDERS = {
    "fieldshift": "app",
    "fieldshift.schema": "schema",
    "fieldshift.etl": "etl",
    "fieldshift.engine": "engine",
    "fieldshift.reports": "reports",
}
DATA = ["py.typed", "*.pyi", *(f"**/*.{kind}" for kind in ("sql", "j2", "css", "js", "toml"))]

setup(
    package_dir=FOLDERS,
    packages=[
        name
        for package, folder in FOLDERS.items()
        for name in (package, *(f"{package}.{child}" for child in find_packages(folder)))
    ],
    package_data={"": DATA},
    include_package_data=False,
    cffi_modules=["csrc/build_native.py:builder"],
    options={"bdist_wheel": {"py_limited_api": "cp311"}},
)
