// Deprecated: use v2.
module "example.test/skiff"

go 1.25rc1

toolchain go1.25.0

godebug (
	default=go1.21
	panicnil=1
)

require example.test/chart v1.0.0

require (
	// For the tides.
	example.test/tide v0.0.0-20240501100000-0123456789ab // indirect

	example.test/rope v2.0.0+incompatible
)

replace example.test/chart v1.0.0 => ../chart

replace (
	example.test/tide => example.test/fork v0.1.0
)

exclude example.test/rope v1.9.0

retract (
	v0.1.0 // Sinks.
	[v0.2.0, v0.2.5]
)

tool example.test/tide/cmd/tide

ignore ./node_modules
