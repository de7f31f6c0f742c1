"""Site data, entered once for all of a project's walls."""

from app.engine.model.model import Model


class Site(Model):
    noun = "Site"
