from antlane.start import start

start()
