# A synagogue's Hebrew wall calendar, with its times and a QR code to its page.
title: בית הכנסת אוהל יצחק
base_url: https://example.org/luach/
language: he
place: Jerusalem
almanacs:
  - name: luach
    layout: wall
    calendar: hebrew
    years: 5787
    series: [hebrew-festivals, hebrew-months, torah-portions, hebrew-times, omer]
