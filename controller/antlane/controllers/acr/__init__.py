"""Route guidance by ant colony routing with stench (Cong et al. 2013)."""

from antlane.controllers.acr.settings import AcrNeeds
from antlane.controllers.spec import ControllerSpec, RouterBuilder


def _load() -> RouterBuilder[AcrNeeds]:
    from antlane.controllers.acr.router import build_router

    return build_router


SPEC = ControllerSpec(
    summary="Ant colony routing with stench",
    sees="{roads}",
    needs=AcrNeeds,
    load=_load,
)
