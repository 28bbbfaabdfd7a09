// The general vocabulary that the other lists leave. A word in none of them is likely a name, jargon or a typo.
// A model wrote it for Daybook. It is no published list, and rests on no count of a corpus.
import { findStem } from "./word-list.ts";

const COMMON = `
 abandon ability abort abroad absence absent absorb abstract absurd abuse academic accent accident accompany accomplish
 account accumulate accurate accuse achieve acid acknowledge acquire actor adapt addition address adequate adjacent
 adjust admin administer admire admit adopt adult advance advantage adventure advertise advise affair afford afraid
 afterwards age agency agenda agent aggressive aid aim air aircraft airline airport alarm album alcohol alert alike
 alive allocate alongside aloud alter altogether ambiguous ambition amend amuse analyse analysis analyze ancestor
 anchor ancient anger angle angry ankle anniversary announce annoy annual anticipate anxious apologise apologize appeal
 apple appoint appropriate approve approximate april arbitrary architect architecture archive argue arise arm army
 arrange arrest arrival arrow art article artificial artist ascend ashamed aside asleep assemble assess asset assist
 associate assumption assure atmosphere attach attack attention attitude attract audience audio audit august aunt
 author auto automate automatic autumn average awake award awful awkward axis baby background backup backward bag bake
 balance ball balloon ban band bang bank banner bar bare bargain barrel barrier basis basket batch bath bathroom
 battery battle bay beach beam bean bear beard beat beautiful bed bedroom beef beer beg beginner behalf behave behavior
 behaviour belief bell belong belt bench bend beneath benefit bet bias bicycle bid bike bill billion bin bind biology
 bird birth birthday bite bitter black blade blame blank blanket blast bleed blend bless blind blink blog blood blow
 blue blur blurry board boat boil bold bolt bomb bond bone bonus book boost boot border bore borrow boss bother bottle
 bounce boundary bowl box boy brain brake brand brave bread breadth breakfast breath breed brick bridge bright
 brilliant broad broadcast brother brown browse brush bubble bucket budget bulk bullet bundle burden burn burst bury
 bus bush business butter buy bye bypass cabin cabinet cable cafe cage cake calculate calendar caller calm camera camp
 campaign campus cancel cancer candidate candle candy cap capable capacity capital captain caption capture car carbon
 card career careless cargo carpet carrier cart cash castle casual cat catalog catalogue category caution cave cease
 ceiling celebrate cell cent center central centre century ceremony certificate chain chair challenge chamber champion
 channel chaos chapter charge charity charm chart chase chat cheap cheat checklist cheek cheer cheese chef chemical
 chest chicken chief child childhood chin chip chocolate chop chunk church cinema circle circuit circular circumstance
 cite citizen city civil claim clarify clarity clash classic classify classroom clever cliff climate climb clinic clip
 clock clockwise cloth cloud club clue clumsy cluster clutter coach coal coast coat coffee coin coincidence cold
 collapse collar colleague collect college collide collision color colour combination comedy comfort commercial
 commission committee communicate community compact companion company comparison compatible compensate compete
 competition complain complaint complicate comply compose compound compress compromise compute conceal concentrate
 concept concert concise conclude conclusion concrete conduct conference confess confidence conflict confront confuse
 connect conscious consecutive consent consequence conservative consist constrain constraint construct consult consume
 contact contemporary contest context continent contract contradict contrary contrast contribute control convenient
 convention conversation convince cook cookie cope copper copyright cord core corn corner corporate correspond corridor
 corrupt cost cottage cotton couch cough council counter country county courage court cousin cow crack craft crawl
 crazy cream creative creature credit creep crew crime criminal crisis critic crop cross crowd crown crucial cruel
 crush cry crystal culture cup cupboard cure curious curly currency curtain curve cushion custom cute cycle dad daily
 damage damn damp dance danger dare dark dash database date daughter dawn dead deadline deaf dear death debate debt
 decade decay december decent deck decline decrease dedicate defeat defect defence defend defense defer degrade degree
 delay delegate deliberate delicate delight deliver delivery demand demo democracy demonstrate dense density dentist
 deny depart departure deploy deposit depress depth derive descend description desert deserve design desire desk
 desperate despite destination destroy destruction detach detect determine device devote diagnose diagram dial dialog
 dialogue diamond diary die diet dig digit dim dimension dinner dip dirt dirty disable disadvantage disagree disappear
 disappoint disaster disc discard discipline disconnect discount discourage discover disease disguise dish disk dislike
 dismiss disorder dispatch dispose dispute dissolve distance distant distinct distinguish distract distribute district
 disturb dive diverse divide division divorce dock doctor dog dollar domain domestic dominate donate door dose dot
 doubt downstairs dozen draft drag drain drama dramatic draw drawer dream dress drift drill drink drive driver drown
 drug drum dry duck dull dumb dummy dump duplicate durable duration dust duty dynamic eager ear earn earth ease east
 eastern eat economic economy edge educate efficient egg elaborate elbow elderly elect electric electronic elegant
 elephant eleven eliminate elsewhere email embarrass embed embrace emerge emit emotion emphasis emphasise emphasize
 employ employee enable enclose encounter encourage endless enemy energy enforce engage engine english enhance enormous
 enquiry enter enterprise entertain enthusiasm entitle entity entrance envelope environment episode equal equation
 equip equivalent era erase escape essay essence essential establish estate estimate ethical euro evaluate evidence
 evil evolve exaggerate exam examine exceed excellent excess exchange excite exclude exclusive excuse exercise exhaust
 exhibit expand expansion expense expert expire explanation explicit explode exploit explore explosion expose exposure
 extend extension extent external extraordinary extreme eye fabric facility factor factory fade faint faith fake fame
 familiar family famous fan fancy fantastic fantasy fare farm farmer fascinate fashion faster fastest fat fatal fate
 father fault favor favour fear feasible feather february federal fee feed feedback fellow female fence festival fetch
 fever fewer fiction fierce fifteen fifth fifty fight film finance financial finger finite fire firm fish fist flame
 flash flat flatten flavor flavour flaw flee flesh flexible flick flight flip float flood floor flour flow flower fluid
 flush fly fog fold folk fond food fool foot football forbid force forecast foreign forest forever forgive fork formal
 former formula forth fortunate forty forum foundation fourth fraction fragile fragment frame frank fraud freedom
 freeze french frequency frequent fresh friday fridge friend frighten fruit frustrate fry fuel fulfil fun fund
 fundamental funeral funny fur furniture fuse fuzzy gain gallery gamble game gang gap garage garbage garden gas gate
 gather gauge gaze gear gender gene generous genius gentle gentleman genuine geography german gesture ghost giant gift
 girl glance glass global globe glory glove glow glue goal god gold golden golf goodbye govern grab grace grade gradual
 graduate grain gram grammar grand grant graph graphic grasp grass grateful grave gravity gray green greet grey grid
 grief grin grind grip grocery gross ground grow growth guarantee guard guest guidance guide guideline guilty guitar
 gun gym habit hack hair halfway hall halt hammer handsome handy hang harbor harbour hardware harm harmless harsh
 harvest hat hate hazard headache headline heal health healthy heart heat heaven heavy heel height hell hence heritage
 hero hesitate hidden hierarchy higher highest highlight highway hill hint hip hire historic history hit hobby hole
 holiday hollow holy home homework honest honey honor honour hook hop horizon horizontal horn horrible horror horse
 hospital host hostile hot hotel house household hug human humble humor humour hunger hungry hunt hurry hurt husband
 hypothesis ice ideal identical idle ignore ill illegal illusion illustrate image imitate immense impact implicit imply
 impose impossible impress inch incident incline income incomplete inconsistent incorporate incorrect incredible indeed
 independent indicate indirect individual indoor industry inevitable infant infect infer infinite inflate influence
 inform ingredient inject injure injury ink inner innocent innovation inquiry insect insight insist inspect inspire
 instance instant instinct institute instruct instrument insult insurance intact integrate intelligent intense intent
 interact interfere interior intermediate internal internet interrupt interval intervene interview intro introduce
 introduction intuitive invalid invent inventory inverse invert invest investigate invisible invitation invoice iron
 irrelevant island isolate jacket jail jam january jar jaw jazz jealous jeans jet jewel join joint joke journal
 journalist journey joy judge judgment juice july jump june junior junk jury justice justify keen kettle kick kid kill
 kilometer kilometre king kiss kit kitchen knee knife knock knot knowledge lab label labor laboratory labour lack
 ladder lady lag lake lamp land landscape lane language lap larger largest latter laugh launch laundry law lawn lawyer
 lay layer lazy leader leaf league leak lean leap lease leather lecture leftover leg legacy legal legend legitimate
 leisure lemon lend lens lesson letter liberal liberty licence license lid lie life lifetime lift light lightweight
 likewise limb limit linear lion lip liquid listen literal literature litter liver loan lobby locate lock lonely
 longest loose lord loss loud lounge lower lowest loyal luck lucky luggage lump lunch lung luxury machine mad magazine
 magic magnet magnitude mail maintain maintenance male mall man mandatory manipulate manner manual manufacture march
 margin marine mark marker market marriage marry mask mass massive master mate material math mathematics mature maximum
 mayor meal meaningful meantime meanwhile measure meat mechanic medal media median medical medicine medium melt member
 membership memory mental menu merchant mercy mere merit mess messy metal meter metre metric midnight mild mile
 military milk mill million mineral minimal minimise minimum minister minor minus miracle mirror miserable mislead
 mission mistake misunderstand mix mixture mobile mock moderate modern modest mom monday money monitor monkey monster
 mood moon moral moreover mortgage mother motion motivate motor mount mountain mouse mouth movement movie mud multi
 multiple multiply mum murder muscle museum music musician mute mutual mystery myth nail naive naked narrative narrow
 nasty nation native natural navigate navy nearby nearest neat neck negative neglect negotiate neighbor neighbour nerve
 nervous net network neutral nevertheless newer newest news newspaper nicer nightmare noble nod noise noisy non
 nonsense noon nope norm north northern nose notable notebook notification notify notion noun novel november nowadays
 nowhere nuclear nurse nut obey obligation obscure observe obsolete obstacle obtain occasion occasional occupy occur
 occurrence ocean october odd offence offend offense office official offline oil older oldest omit ongoing onion online
 oops opera opinion opponent opportunity oppose opposite opt optimise optimistic optimize oral orange orbit ordinary
 organ organisation orient origin ought outcome outdated outdoor outer outfit outgoing outline outlook outstanding oven
 overcome overhead overlap overlook overnight overseas overview overwhelm overwrite owe owner ownership oxygen pace
 pack packet pain paint pair palace pale palm pan panel panic pants paper parade paragraph parallel pardon parent park
 parliament partial participant particle partner party passage passenger passion passive passport password patch
 patience patient pause pay payment peace peak peculiar peer pen penalty pencil pending penny pension pepper perceive
 percent percentage perform period permanent permission permit persist perspective persuade pet phase phenomenon
 philosophy phone photo photograph phrase physical piano picture pie pig pile pill pillow pilot pin pinch pink pipe pit
 pitch pity pizza plain plane planet plant plastic plate platform player pleasant pleasure plenty plot plug plural
 pocket poem poet poetry pointless poison pole police policy polish polite poll pollute pond pool poor pop popular
 populate port portable portion portrait pose position possess post poster postpone pot potato pound pour poverty
 powder power practical practise praise pray precede precious precise predict pregnant prejudice preliminary premise
 premium presence preserve president press pressure presumably pretend prevent preview price pride priest primary prime
 prince principal principle printer prior priority prison privacy privilege prize probe procedure proceed produce
 product profession professional professor profile profit progress prohibit prominent promise promote prompt prone
 pronounce proof proportion proposal prose prospect protect protein protest protocol proud prove province provision
 provoke psychology pub publish pulse pump punch punctuation punish pupil purchase pure purple purse pursue puzzle
 qualify quality quantity quarter queen query quest quicker quiet quiz quote rabbit race racial rack radical radio
 radius rage rail railway rain raise rally ramp random rank rapid rare rat rate ratio rational raw ray react reaction
 readable reader readily realise realistic reality realize realm rear rearrange rebel rebuild recall receipt reception
 recipe recipient reckon recognise recognize recommend reconsider record recover recovery recreate recruit rectangle
 recur recycle red redesign redo reduce reduction redundant refine reflect reform refresh refund refuse regardless
 region register regret regulate reinforce reject relationship relax relay release reliable relief relieve religion
 reload reluctant rely remainder remark remedy remind remote renew rent reopen reorder reorganise reorganize repair
 repeat repetition rephrase replay replicate reply reproduce republic reputation rerun rescue research resemble reserve
 reset reside resign resist resize resolution resort resource respect respond restart restaurant restore restrict
 restructure resume retail retain retire retreat retrieve retry reuse reveal revenue reverse revise revisit revive
 revolution reward reword rework rhythm rib ribbon rice rich rid ride ridiculous rifle rigid ring rip ripe rise risk
 risky ritual rival river road roast rob robot robust rock rocket role roll romantic roof room root rope rose rotate
 rough round route routine royal rub rubber rubbish rude rug ruin rule rumor rumour runner rural rush sack sacred
 sacrifice sad safe safety sail saint sake salad salary sale salt sample sand sandwich sane sanity satellite satisfy
 saturday sauce scale scan scandal scarce scare scatter scenario scene schedule scheme scholar school science
 scientific scientist scope score scrap scratch scream screw sea seal season seat secondary secret secretary sector
 secure seed seek segment seize seldom sell semi senate sender senior sensation sensible sensitive sensor sentence
 sentiment september sequence serial series servant serve session settle sew sex shade shadow shake shallow shame shape
 sharp shave shed sheep sheer sheet shelf shelter shield shift shine ship shirt shock shoe shoot shop shore shortage
 shorten shortest shoulder shout shove shower shrink shrug shuffle shut shy sibling sick sigh sight sign signal
 significant silence silent silk silly silver simpler simplest simplify simulate simultaneous sin sincere sing singer
 singular sink sir sister sit site sixteen sixth sixty skeleton sketch ski skill skim skin skip skirt sky slam slap
 slash sleep sleeve slice slide slim slip slope slot slow slower slowest smallest smart smash smell smile smoke smooth
 snack snap sneak snow soak soap soccer social society sock sofa soft soil solar soldier sole solid solo solution solve
 somewhat son song sophisticated sore soul soup sour south southern space span spanish spare spark spawn speaker
 specialist species specify spectrum speculate speech speed spell sphere spice spider spike spill spin spine spirit
 spit spite splash split spoil sponsor spoon sport spot spouse spray spread spreadsheet spring sprint spy squad square
 squash squeeze stable stadium staff stage stain stair stake stale stall stamp stance standard star stare starve
 station statistic statue steady steak steal steam steel steep steer stem stick sticky stiff stimulate sting stir stock
 stomach stone storage storm story stove straight straightforward strain strange stranger strap strategy straw stray
 stream street strength stress stretch strict strike strip stripe strive stroke strong struggle student studio study
 stumble stupid sub subject submit subscribe subsequent subset substance substantial substitute subtle subtract suburb
 succeed success suck sudden sue suffer sufficient sugar suit suitable sum summarise summarize summer summit sun sunday
 superior supermarket supervise supper supplement supplier supply suppress supreme surface surgeon surgery surplus
 surprise surrender surround survey survive suspect suspend suspicious sustain swallow swap swear sweat sweater sweep
 sweet swell swim swing swipe sword symbol symmetry sympathy symptom sync tablet tackle tactic tag tail tailor tale
 talent tall tank tap tape target taste tax taxi tea teach teacher teammate tear tease technical technique technology
 tedious teenager telephone television temper temperature temple temporary tempt tenant tend tendency tender tennis
 tense tension tent term terrible terrific territory terror terse textbook texture theater theatre theft theme theory
 therapy therefore thick thief thin thirsty thirteen thirty thorough thread threat threaten threshold thrill thrive
 throat throughout thru thumb thunder thursday thus tick ticket tide tidy tie tier tiger tight tile till tilt timber
 timeline timetable tin tip tire tissue toast tobacco toe toilet token tolerance toll tomato ton tone tongue tonight
 tooth topic torch toss touch tough tour tourist tournament towel tower town toxic toy track trade tradeoff tradition
 traffic tragedy trail train trait transaction transfer transform transit translate transmit transparent transport trap
 trash travel tray treasure treat treatment treaty tree tremendous trend trial triangle tribe trick tricky trigger trim
 trip triple triumph trivial troop trophy tropical trouble trousers truck truly trunk trust truth tube tuesday tune
 tunnel tutor tutorial tweak tweet twelve twenty twin twist typical ugly ultimate umbrella unaware uncertain unchanged
 uncle unclear uncomfortable undergo underground underline underlying undermine underneath undertake undo unexpected
 unfair unfortunate unhappy uniform union unique universal unknown unlike unlimited unlock unnecessary unpack unrelated
 unsafe unstable unsure untouched unusual unwanted upcoming upgrade upload upper upright upset upside upstairs upward
 urban urge urgent usable usage useless utter vacation vacuum vague valley valuable van vanish variant variation
 variety vary vast vegetable vehicle vendor venture venue verb verbal verbose verdict verify verse versus vertical
 vessel veteran viable vice victim victory video viewer village vintage violate violence violent virtual virtue virus
 visa visible vision visit visitor visual vital vivid vocabulary vocal voice volume voluntary volunteer vote vowel
 voyage vs vulnerable wage wagon waist waiter wake wall wallet wander war ward wardrobe warehouse warm warmth warrant
 wash waste water wave weak wealth weapon wear weather weave web website wedding wednesday weed weekday weekend weigh
 weight welcome welfare west western wet whale wheat wheel whereas wherever whichever whip whisper whistle white
 whoever wide widen widespread widow width wife wild wildlife willing win wind window wine wing winner winter wipe wire
 wisdom wise wit withdraw wolf woman wood wooden wool workaround worker workflow workplace workshop worldwide worm
 worse worship worst worthwhile worthy wound wow wreck wrist writer yard yell yellow yep young youth zero zone zoo zoom
`;

export const isCommonWord = (term: string): boolean => findStem(COMMON, term).length > 0;
