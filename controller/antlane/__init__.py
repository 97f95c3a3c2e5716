"""Traffic controllers for any SUMO scenario. The public interface is the `antlane` command."""

__version__ = "0.1.0"
