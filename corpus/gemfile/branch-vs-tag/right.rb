gem "rake",
    tag: "v13",
    git: "../rake"
