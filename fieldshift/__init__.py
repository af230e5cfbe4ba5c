"""Map a field's topics, and how they changed. The public names are in `__init__.pyi`."""


# Each name is imported when it is first used. The command passes through here before it can see
# to signals, and a Dask worker needs only the engine.
def __getattr__(name: str) -> object:
    if name == "__version__":
        from importlib.metadata import version

        return version(__name__)
    from lazy_loader import attach_stub

    public, _, names = attach_stub(__name__, __file__)
    return globals().setdefault(name, names if name == "__all__" else public(name))


def __dir__() -> list[str]:
    return sorted({*globals(), *__getattr__("__all__"), "__version__"})
