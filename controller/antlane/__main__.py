from antlane.cli.start import start

start()
