"""A named tuple that is quick to declare.

``typing.NamedTuple`` compiles a constructor for each class, and for the fifty that an answer loads
that took a seventh of its time. To a type checker this is ``NamedTuple``. The public classes use
the real one, and so do the few that are made by the hundred, since it is quicker at that.
"""

from operator import itemgetter
from typing import TYPE_CHECKING

__all__ = ["Record"]

if TYPE_CHECKING:
    from typing import NamedTuple as Record
else:
    _new = tuple.__new__

    class _Declared(type):
        def __new__(mcs, name, bases, body):
            cls = super().__new__(mcs, name, bases, {**body, "__slots__": ()})
            cls._fields = cls.__match_args__ = fields = tuple(cls.__annotations__)
            cls._count = len(fields)
            cls._places = {field: at for at, field in enumerate(fields)}
            cls._defaults = {field: body[field] for field in fields if field in body}
            cls._tail = tuple(cls._defaults.values())
            for at, field in enumerate(fields):
                setattr(cls, field, property(itemgetter(at)))
            return cls

    class Record(tuple, metaclass=_Declared):
        def __new__(cls, *values, **named):
            missing = cls._count - len(values)
            if not (missing or named):
                return _new(cls, values)
            if named:
                if named.keys() - cls._fields[len(values) :]:
                    raise TypeError(f"{cls.__name__} does not take all of {list(named)}")
                named = cls._defaults | named
                values += tuple([named[field] for field in cls._fields[len(values) :]])
            elif 0 < missing <= len(cls._tail):
                values += cls._tail[-missing:]
            elif missing:
                raise TypeError(f"{cls.__name__} takes {cls._fields}")
            return _new(cls, values)

        def _replace(self, **named):
            values, places = list(self), self._places
            for field, value in named.items():
                values[places[field]] = value
            return _new(type(self), values)

        def __getnewargs__(self):
            return tuple(self)

        def __repr__(self):
            pairs = (f"{field}={value!r}" for field, value in zip(self._fields, self, strict=True))
            return f"{type(self).__name__}({', '.join(pairs)})"
