"""The manual, read from the plugin's own folder."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QImage, QTextCursor, QTextDocument, QTextTable
from qgis.PyQt.QtWidgets import QDialog, QHBoxLayout, QPushButton, QTextBrowser, QVBoxLayout, QWidget

from ..core.language import tr
from ..readers.builtin import RESOURCES

_ROOT = RESOURCES.parent
_DOCS = _ROOT / "docs"
_WIDEST_PICTURE = 760


def in_users_language(page: Path) -> Path:
    language = tr("en")
    others = (page.with_name(f"{page.stem}.{language}.md"), page.parent / language / page.name)
    return next((other for other in others if other.is_file()), page)


def _rule_tables(document: QTextDocument) -> None:
    for frame in document.rootFrame().childFrames():
        if isinstance(frame, QTextTable):
            style = frame.format()
            style.setBorderCollapse(True)
            style.setCellPadding(4)
            style.setBottomMargin(10)
            frame.setFormat(style)


class _Pages(QTextBrowser):
    folder = _ROOT

    def loadResource(self, kind: int, name: QUrl) -> Any:
        picture = QImage(str(self.folder / name.path()))
        too_wide = picture.width() > _WIDEST_PICTURE
        return (
            picture.scaledToWidth(_WIDEST_PICTURE, Qt.TransformationMode.SmoothTransformation) if too_wide else picture
        )


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Nonpoint manual"))
        self.resize(860, 780)
        self._visited: list[tuple[Path, str]] = []
        self.pages, buttons = _Pages(), QHBoxLayout()
        self.pages.setOpenLinks(False)
        self.pages.anchorClicked.connect(self._follow)
        for text, action in ((tr("Back"), self._back), (tr("Contents"), self._contents)):
            press = QPushButton(text)
            press.setAutoDefault(False)
            press.clicked.connect(action)
            buttons.addWidget(press)
        buttons.addStretch()
        column = QVBoxLayout(self)
        column.addLayout(buttons)
        column.addWidget(self.pages)

    @pyqtSlot(QUrl)
    def open_link(self, url: QUrl) -> None:
        """For a dialog's Help button."""
        self.open_page(url.path(), url.fragment())

    def open_page(self, name: str, heading: str = "") -> None:
        self._show(in_users_language(_DOCS / Path(name).name), heading)

    def _contents(self) -> None:
        self._show(in_users_language(_ROOT / "README.md"), "")

    def _back(self) -> None:
        if len(self._visited) > 1:
            self._visited.pop()
            self._show(*self._visited.pop())

    def _follow(self, url: QUrl) -> None:
        page = self._visited[-1][0]
        if url.scheme():
            QDesktopServices.openUrl(url)
        else:
            self._show((page.parent / url.path()).resolve() if url.path() else page, url.fragment())

    def _show(self, page: Path, heading: str) -> None:
        self._visited.append((page, heading))
        self.pages.folder = page.parent
        text = (
            page.read_text(encoding="utf-8")
            if page.is_file()
            else tr("This page is not installed: {path}", path=page.name)
        )
        # Finished before it is shown, since a shown one is laid out again after every change.
        document = QTextDocument(self.pages)
        document.setDefaultFont(self.pages.font())
        # Qt drops all that follows an HTML picture.
        document.setMarkdown(re.sub(r'<img src="([^"]+)"[^>]*>', r"![picture](\1)", text))
        _rule_tables(document)
        self.pages.setDocument(document)
        self.show()
        self.raise_()
        self._scroll_to(heading)

    def _scroll_to(self, heading: str) -> None:
        block = self.pages.document().begin()
        while heading and block.isValid():
            if (
                block.blockFormat().headingLevel()
                and re.sub(r"[^\w -]", "", block.text()).lower().replace(" ", "-") == heading
            ):
                # From the end, so that the heading comes to the top.
                self.pages.moveCursor(QTextCursor.MoveOperation.End)
                self.pages.setTextCursor(QTextCursor(block))
                return
            block = block.next()
