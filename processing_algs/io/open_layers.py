"""Layers that have an output's file open. Windows replaces no open file, so they let go of it."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QThread, pyqtSignal, pyqtSlot
from qgis.PyQt.QtXml import QDomDocument

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.options.destinations import Claim, same_file
from .sources import layer_file
from .styling import RasterLook, band_name

# A script may keep the main thread waiting for this very run.
_PATIENCE_S = 20


@dataclass(frozen=True)
class OpenLayers:
    project: QgsProject | None
    context: QgsProcessingContext
    parameters: dict[str, Any]

    def on(self, path: Path, table: str = "") -> list[QgsMapLayer]:
        """The layers that read this file; with `table`, those that may read that table."""
        stores = [self.project, self.context.temporaryLayerStore()]
        layers = [each for store in stores if store for each in store.mapLayers().values()]
        layers += [each for each in self.parameters.values() if isinstance(each, QgsMapLayer)]
        return [
            layer
            for layer in {each.id(): each for each in layers}.values()
            if (file := layer_file(layer))
            and same_file(file[0], path)
            and (not table or file[1].casefold() in ("", table.casefold()))
        ]

    def replaced_by(self, claim: Claim) -> list[QgsMapLayer]:
        """Refuses if one of them has edits that would be lost."""
        layers = self.on(claim.path, claim.layer_name if claim.table else "")
        for layer in layers:
            if isinstance(layer, QgsVectorLayer) and layer.isEditable():
                raise InputError(
                    tr(
                        "{name} would replace the layer '{layer}', which is being edited. Save "
                        "the edits and stop editing, or choose another file.",
                        name=claim.name,
                        layer=layer.name(),
                    )
                )
        return layers

    def shows(self, path: Path) -> bool:
        return any(layer.project() for layer in self.on(path))

    @contextmanager
    def released(
        self, outputs: Iterable[tuple[Claim, Sequence[RasterLook], bool]]
    ) -> Iterator[None]:
        """Close the layers on these outputs, and open them again whatever happens.

        Each output comes with a raster's looks, and whether its layers take them afresh.
        """
        groups = [
            ([_Held(each) for each in self.replaced_by(claim)], looks, afresh)
            for claim, looks, afresh in outputs
        ]
        held = [each for group, *_ in groups for each in group]
        try:
            if shown := [each for each in held if each.in_project]:
                _in_thread_of(shown[0].layer, partial(_release_drawn, shown), may_drop=True)
            for each in held:
                if not each.in_project:
                    _in_thread_of(each.layer, each.release, may_drop=True)
            yield
        finally:
            for each in held:
                _in_thread_of(each.layer, each.restore, may_drop=False)
        for group, looks, afresh in groups:
            if looks and (shown := [each for each in group if each.in_project]):
                action = partial(_match_bands, shown, looks, afresh)
                _in_thread_of(shown[0].layer, action, may_drop=False)


class _Held:
    def __init__(self, layer: QgsMapLayer) -> None:
        self.layer, self.in_project = layer, layer.project() is not None
        self.source = self.provider = self.band = self.subset = ""
        self.crs: Any = None
        self.style = QDomDocument()

    def release(self) -> None:
        layer = self.layer
        self.source, self.provider = layer.source(), layer.providerType()
        if layer.dataProvider() is not None and layer.dataProvider().crs() != layer.crs():
            # The user has assigned it.
            self.crs = layer.crs()
        layer.exportNamedStyle(self.style)
        if isinstance(layer, QgsVectorLayer):
            self.subset = layer.subsetString()
        elif isinstance(layer, QgsRasterLayer) and layer.isValid():
            self.band = band_name(layer)
        nowhere = "/vsimem/released"
        layer.setDataSource(nowhere, layer.name(), self.provider, QgsDataProvider.ProviderOptions())

    def restore(self) -> None:
        layer = self.layer
        if not self.source:
            return
        layer.setDataSource(
            self.source, layer.name(), self.provider, QgsDataProvider.ProviderOptions()
        )
        layer.importNamedStyle(self.style)
        if layer.isValid():
            layer.setCrs(layer.dataProvider().crs() if self.crs is None else self.crs)
        if self.subset:
            layer.setSubsetString(self.subset)
        layer.triggerRepaint()


def _release_drawn(held: Sequence[_Held]) -> None:
    """A canvas that is drawing has its own hold on the files, until it has finished."""
    from qgis.utils import iface

    if iface:
        iface.mapCanvas().waitWhileRendering()
    for each in held:
        if not sip.isdeleted(each.layer):
            each.release()


def _match_bands(held: Sequence[_Held], looks: Sequence[RasterLook], afresh: bool) -> None:
    """Keep each layer on its measure, or one called PGA might now show PGV."""
    held = [each for each in held if not sip.isdeleted(each.layer) and each.layer.isValid()]
    if not held:
        return
    first = held[0].layer
    names = [first.dataProvider().generateBandName(look.number) for look in looks]
    own = [
        next((look for look, name in zip(looks, names) if name.endswith(f": {each.band}")), None)
        for each in held
    ]
    unshown = [look for look in looks if look not in own]
    for each, look in zip(held, own):
        bands = each.layer.renderer().usesBands() if each.layer.renderer() else []
        same = bands and bands[0] <= first.bandCount() and band_name(each.layer) == each.band
        if not same or (afresh and look):
            look = look or (unshown.pop(0) if unshown else looks[0])
            look.apply(each.layer)
            each.layer.setName(look.title)
            each.layer.triggerRepaint()
    node = first.project().layerTreeRoot().findLayer(first.id())
    for look in unshown if afresh and node else ():
        layer = QgsRasterLayer(first.source(), look.title)
        look.apply(layer)
        first.project().addMapLayer(layer, False)
        added = node.parent().insertLayer(node.parent().children().index(node) + 1, layer)
        added.setItemVisibilityChecked(False)


class _Call(QObject):
    asked = pyqtSignal()

    def __init__(self, action: Callable[[], None]) -> None:
        super().__init__()
        self.action, self.done, self.taken = action, threading.Event(), threading.Lock()

    @pyqtSlot()
    def run(self) -> None:
        try:
            if self.taken.acquire(blocking=False):
                self.action()
        finally:
            self.done.set()
            _CALLS.discard(self)


# Kept alive until their thread has run them.
_CALLS: set[_Call] = set()


def _in_thread_of(layer: QgsMapLayer, action: Callable[[], None], may_drop: bool) -> None:
    """Run `action` in the layer's own thread, and wait for it unless that thread is blocked."""
    if sip.isdeleted(layer):
        return
    if layer.thread() == QThread.currentThread():
        action()
        return
    call = _Call(lambda: None if sip.isdeleted(layer) else action())
    call.moveToThread(layer.thread())
    call.asked.connect(call.run)
    _CALLS.add(call)
    call.asked.emit()
    if not call.done.wait(_PATIENCE_S) and may_drop and not call.taken.acquire(blocking=False):
        call.done.wait()
