gem "rake",
    branch: "main",
    git: "../rake"
