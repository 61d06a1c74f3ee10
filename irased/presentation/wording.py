"""The text cells of a table in a language."""

from irased.messages import Message
from irased.presentation.language import Translate
from irased.presentation.tables import Table


def texts(table: Table, name: str, t: Translate, code_words: bool = True) -> list[str]:
    """With `code_words`, English keeps the words that scripts look for, as `not_spreadable`."""
    cells = table.columns[name].tolist()
    if t.lang == "en" and code_words:
        return cells

    def worded(cell: str) -> str:
        if isinstance(cell, Message):
            return t(cell)
        if name in table.words:
            return t.word(table.words[name], cell)
        return t.stored_cell(name, cell)

    distinct = {cell: cell and worded(cell) for cell in dict.fromkeys(cells)}
    return [distinct[cell] for cell in cells]
