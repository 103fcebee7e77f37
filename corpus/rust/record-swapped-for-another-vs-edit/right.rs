const HOSTS: [Host; 2] = [
    Host { name: "oak", port: 443 },
    Host { name: "elm", port: 80 },
];
