"""A Processing algorithm, made from a declaration in `core.options.algorithms`."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ..core.errors import Cancelled, InputError
from ..core.i18n import tr, translate
from ..core.options.declaring import GROUPS, Declaration, Parameter
from ..core.packages import check_versions
from .dialogs import help_url, prepare_dialog
from .fitted_model import remember_model
from .io.project_inputs import ProjectInputs
from .io.text_tables import is_text_table
from .parameters import input_definition, output_definition


class Algorithm(QgsProcessingAlgorithm):
    def __init__(self, declaration: type[Declaration]) -> None:
        super().__init__()
        self.declaration = declaration
        self._found: ProjectInputs | None = None

    def name(self) -> str:
        return self.declaration.id()

    def groupId(self) -> str:
        return self.declaration.about.group

    def group(self) -> str:
        return translate(GROUPS[self.groupId()])

    def displayName(self) -> str:
        return translate(self.declaration.about.title)

    def shortHelpString(self) -> str:
        return help_html(self.declaration.about.paragraphs())

    def helpUrl(self) -> str:
        return help_url(self.name())

    def tags(self) -> list[str]:
        return [tag.strip() for tag in translate(self.declaration.about.tags).split(",")]

    def icon(self) -> QIcon:
        return self.provider().icon() if self.provider() else super().icon()

    def createInstance(self) -> Algorithm:
        return type(self)(self.declaration)

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """Called before a dialog opens. None asks for QGIS's own."""
        prepare_dialog(self)

    def inputs(self) -> dict[str, Parameter[Any]]:
        """The declared parameters that QGIS can give, by their names here."""
        declared = self.declaration.parameters()
        return {name.upper(): each for name, each in declared.items() if each.kind != "cluster"}

    def initAlgorithm(self, configuration: Any = None) -> None:
        for name, parameter in self.inputs().items():
            self.addParameter(input_definition(name, parameter))
        for output in self.declaration.outputs:
            add = self.addParameter if output.is_file else self.addOutput
            add(output_definition(output, self.displayName()))

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> Any:
        # QGIS would refuse a table in UTF-16 or with a title row, which the plugin can read.
        stand_in = QgsVectorLayer("Point", "", "memory")
        tables = {}
        for name, parameter in self.inputs().items():
            value = parameters.get(name)
            if parameter.kind in ("layer", "points") and is_text_table(value):
                tables[name] = stand_in
            elif refusal := _out_of_bounds(value, parameter, name):
                return False, refusal
        return super().checkParameterValues({**parameters, **tables}, context)

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        self._found = ProjectInputs(self, parameters, context)
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        found, self._found = self._found or ProjectInputs(self, parameters, context), None
        try:
            check_versions()
            # Imported here so that NumPy and SciPy load at the first run, not at QGIS's start.
            from .io.loading import group_on_loading
            from .running import run

            feedback = feedback or QgsProcessingFeedback()
            with found.hidden_from(context):
                results = run(self, self.declaration, parameters, context, feedback, found)
            group_on_loading(context, results.values(), self.name(), self.displayName())
            remember_model(self, parameters, found.layers, results)
            return results
        except InputError as error:
            message = str(error)
        except Cancelled:
            message = tr("Cancelled. No output was written.")
        except MemoryError:
            message = tr("There is not enough memory. Use larger cells or fewer points.")
        raise QgsProcessingException(message)


def help_html(paragraphs: Iterable[str]) -> str:
    return "".join(f"<p>{escape(text, False)}</p>" for text in paragraphs)


def _out_of_bounds(value: object, parameter: Parameter[Any], name: str) -> str:
    """What is wrong with a number, of which QGIS would only say that it is incorrect."""
    from ..core.options.binding import convert

    given = isinstance(value, (int, float, str)) and value != ""
    try:
        if given and parameter.kind in ("number", "integer"):
            convert(value, parameter, name)
    except InputError as error:
        return str(error)
    return ""
