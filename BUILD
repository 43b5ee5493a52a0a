# For a checkout at apps/flexgrid in ONOS's own tree. docs/installing.md says what that tree needs, and how far this is checked.

NULLNESS = ["@jspecify//jar"]

IMPORTS = "!org.jspecify.*,*"

WEB_IMPORTS = "!org.jspecify.*,org.glassfish.jersey.servlet,*"

ENGINE_DEPS = JACKSON + NULLNESS + [
    "@commons_csv//jar",
    "@jgrapht_core//jar",
]

# The tests need JUnit 5 and Java 17, so only Maven runs them. The style is not ONOS's, so its Checkstyle is off.
osgi_jar_with_tests(
    name = "onos-apps-flexgrid-engine",
    srcs = glob(
        ["engine/src/main/java/**/*.java"],
        exclude = [
            "engine/src/main/java/org/flexgrid/pce/format/network/GraphFiles.java",
            "engine/src/main/java/org/flexgrid/pce/simulation/**",
        ],
    ),
    import_packages = IMPORTS,
    resources = [],
    suppress_checkstyle = True,
    test_srcs = [],
    deps = ENGINE_DEPS,
)

osgi_jar_with_tests(
    name = "onos-apps-flexgrid-app",
    srcs = glob(["app/src/main/java/**/*.java"]),
    import_packages = WEB_IMPORTS,
    resources_root = "app/src/main/resources/",
    suppress_checkstyle = True,
    test_srcs = [],
    web_context = "/onos/flexgrid/v1",
    deps = CORE_DEPS + ATOMIX + JACKSON + KRYO + REST + NULLNESS + [
        ":onos-apps-flexgrid-engine",
        "//core/store/serializers:onos-core-serializers",
        "@simpleclient//jar",
        "@simpleclient_common//jar",
    ],
)

osgi_jar_with_tests(
    name = "onos-apps-flexgrid-cli",
    srcs = glob(["cli/src/main/java/**/*.java"]),
    import_packages = IMPORTS,
    karaf_command_packages = ["org.flexgrid.pce.cli"],
    resources = [],
    suppress_checkstyle = True,
    test_srcs = [],
    deps = CORE_DEPS + JACKSON + CLI + NULLNESS + [
        ":onos-apps-flexgrid-app",
        ":onos-apps-flexgrid-engine",
    ],
)

osgi_jar_with_tests(
    name = "onos-apps-flexgrid-tapi",
    srcs = glob(["tapi/src/main/java/**/*.java"]),
    import_packages = WEB_IMPORTS,
    resources = [],
    suppress_checkstyle = True,
    test_srcs = [],
    web_context = "/restconf",
    deps = CORE_DEPS + JACKSON + REST + NULLNESS + [
        ":onos-apps-flexgrid-app",
        ":onos-apps-flexgrid-engine",
    ],
)

osgi_jar_with_tests(
    name = "onos-apps-flexgrid-discovery",
    srcs = glob(["tapi/discovery/src/main/java/**/*.java"]),
    import_packages = WEB_IMPORTS,
    resources = [],
    suppress_checkstyle = True,
    test_srcs = [],
    web_context = "/.well-known",
    deps = REST,
)

genrule(
    name = "d3",
    srcs = ["@d3_webjar//jar"],
    outs = ["web-ui/src/main/resources/org/flexgrid/pce/ui/d3/d3.min.js"],
    cmd = "unzip -p $< '*/dist/d3.min.js' > $@",
)

osgi_jar_with_tests(
    name = "onos-apps-flexgrid-web-ui",
    srcs = glob(["web-ui/src/main/java/**/*.java"]),
    import_packages = WEB_IMPORTS,
    resources = glob(["web-ui/src/main/resources/**"]) + [":d3"],
    suppress_checkstyle = True,
    test_srcs = [],
    web_context = "/onos/flexgrid/ui",
    deps = REST + NULLNESS,
)

onos_app(
    app_name = "org.flexgrid.pce",
    category = "Optical",
    description = "Chooses a route, a modulation and a slot range for optical demands, and provisions them",
    included_bundles = [
        ":onos-apps-flexgrid-app",
        ":onos-apps-flexgrid-cli",
        ":onos-apps-flexgrid-discovery",
        ":onos-apps-flexgrid-engine",
        ":onos-apps-flexgrid-tapi",
        ":onos-apps-flexgrid-web-ui",
        "@commons_csv//jar",
        "@jgrapht_core//jar",
        "@jheaps//jar",
        "@simpleclient//jar",
        "@simpleclient_common//jar",
        "@simpleclient_tracer_common//jar",
    ],
    origin = "Flexgrid PCE",
    required_apps = ["org.onosproject.optical-model"],
    title = "Flexgrid PCE",
    url = "/onos/flexgrid/ui/",
)
