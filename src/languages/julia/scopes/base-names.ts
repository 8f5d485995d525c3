// The names that every module has without an import, as `names(Core)` and `names(Base)` of Julia 1.12 export them.

const CORE = `
<: === AbstractArray AbstractChar AbstractFloat AbstractString Any ArgumentError Array AssertionError AtomicMemory
AtomicMemoryRef Bool BoundsError Char ConcurrencyViolationError Cvoid DataType DenseArray DivideError DomainError
ErrorException Exception Expr FieldError Float16 Float32 Float64 Function GenericMemory GenericMemoryRef GlobalRef IO
InexactError InitError Int Int128 Int16 Int32 Int64 Int8 Integer InterruptException LineNumberNode LoadError Memory
MemoryRef Method MethodError Module NTuple NamedTuple Nothing Number OutOfMemoryError OverflowError Pair Ptr
QuoteNode ReadOnlyMemoryError Real Ref SegmentationFault Signed StackOverflowError String Symbol Task Tuple Type
TypeError TypeVar UInt UInt128 UInt16 UInt32 UInt64 UInt8 UndefInitializer UndefKeywordError UndefRefError
UndefVarError Union UnionAll Unsigned Vararg VecElement WeakRef applicable arrayref arrayset arraysize const_arrayref
fieldtype getfield getglobal invoke isa isdefined isdefinedglobal modifyfield! modifyglobal! nfields nothing
replacefield! replaceglobal! setfield! setfieldonce! setglobal! setglobalonce! swapfield! swapglobal! throw tuple
typeassert typeof undef`;

const BASE = String.raw`
! != !== % & ' * + - / // : < << <= == => > >: >= >> >>> @Kwargs @MIME_str @NamedTuple @__DIR__ @__FILE__ @__LINE__
@__MODULE__ @__dot__ @allocated @allocations @assert @async @atomic @atomiconce @atomicreplace @atomicswap @b_str
@big_str @boundscheck @ccall @cfunction @cmd @coalesce @debug @deprecate @doc @elapsed @enum @error @eval @evalpoly
@fastmath @generated @gensym @goto @html_str @inbounds @info @inline @int128_str @invoke @invokelatest @isdefined
@kwdef @label @lazy_str @lock @lock_conflicts @macroexpand @macroexpand1 @main @noinline @nospecialize @polly @r_str
@raw_str @s_str @show @showtime @simd @something @specialize @static @sync @task @text_str @threadcall @time @timed
@timev @uint128_str @v_str @view @views @warn @world ARGS AbstractChannel AbstractDict AbstractDisplay
AbstractIrrational AbstractMatch AbstractMatrix AbstractPattern AbstractRange AbstractSet AbstractSlices
AbstractUnitRange AbstractVecOrMat AbstractVector BigFloat BigInt BitArray BitMatrix BitSet BitVector Broadcast
C_NULL CanonicalIndexError CapturedException CartesianIndex CartesianIndices Cchar Cdouble Cfloat Channel Cint
Cintmax_t Clong Clonglong Cmd Colon ColumnSlices Complex ComplexF16 ComplexF32 ComplexF64 ComposedFunction
CompositeException Condition Cptrdiff_t Cshort Csize_t Cssize_t Cstring Cuchar Cuint Cuintmax_t Culong Culonglong
Cushort Cwchar_t Cwstring DEPOT_PATH DenseMatrix DenseVecOrMat DenseVector Dict DimensionMismatch Dims Docs
ENDIAN_BOM ENV EOFError Enum ExponentialBackOff GC HTML IOBuffer IOContext IOStream IdDict IdSet IndexCartesian
IndexLinear IndexStyle Inf Inf16 Inf32 Inf64 InsertionSort InvalidStateException Irrational Iterators KeyError
LOAD_PATH LazyString Libc LinRange LinearIndices Lockable MIME MathConstants Matrix MergeSort Meta Missing
MissingException NaN NaN16 NaN32 NaN64 OncePerProcess OncePerTask OncePerThread OrdinalRange PROGRAM_FILE
PartialQuickSort PermutedDimsArray Pipe PipeBuffer ProcessFailedException QuickSort Rational RawFD ReentrantLock
Regex RegexMatch Returns RoundDown RoundFromZero RoundNearest RoundNearestTiesAway RoundNearestTiesUp RoundToZero
RoundUp RoundingMode RowSlices Set Slices Some StackTraces StepRange StepRangeLen StridedArray StridedMatrix
StridedVecOrMat StridedVector StringIndexError SubArray SubString SubstitutionString Sys SystemError
TaskFailedException Text TextDisplay Threads Timer UnitRange VERSION Val VecOrMat Vector VersionNumber WeakKeyDict \
^ __has_internal_change __precompile__ abs abs2 abspath accumulate accumulate! acos acosd acosh acot acotd acoth acsc
acscd acsch addenv adjoint all all! allequal allunique angle any any! append! argmax argmin ascii asec asecd asech
asin asind asinh asyncmap asyncmap! atan atand atanh atexit atreplinit axes backtrace basename big bind binomial
bitreverse bitrotate bitstring broadcast broadcast! bswap bytes2hex bytesavailable cat catch_backtrace cbrt cd ceil
cglobal checkbounds checkindex chmod chomp chop chopprefix chopsuffix chown circcopy! circshift circshift! cis cispi
clamp clamp! cld close closewrite cmp coalesce code_lowered code_typed codepoint codeunit codeunits collect complex
conj conj! contains contractuser convert copy copy! copyline copysign copyto! copyuntil cos cosc cosd cosh cospi cot
cotd coth count count! count_ones count_zeros countlines cp csc cscd csch ctime ctruncate cumprod cumprod! cumsum
cumsum! current_exceptions current_task deepcopy deg2rad delete! deleteat! denominator detach devnull diff digits
digits! dirname disable_sigint diskstat display displayable displaysize div divrem download dropdims dump eachcol
eachindex eachline eachmatch eachrow eachrsplit eachslice eachsplit eltype empty empty! endswith enumerate eof eps
error errormonitor esc escape_string eval evalfile evalpoly exit exp exp10 exp2 expanduser expm1 exponent extrema
extrema! factorial falses fd fdio fetch fieldcount fieldname fieldnames fieldoffset fieldtypes filemode filesize fill
fill! filter filter! finalize finalizer findall findfirst findlast findmax findmax! findmin findmin! findnext
findprev first firstindex fld fld1 fldmod fldmod1 flipsign float floatmax floatmin floor flush fma foldl foldr
foreach fourthroot frexp fullname functionloc gcd gcdx gensym get get! get_zero_subnormals gethostname getindex
getkey getpid getproperty gperm hardlink hasfield hash haskey hasmethod hasproperty hcat hex2bytes hex2bytes! homedir
htol hton hvcat hvncat hypot identity ifelse ignorestatus im imag in in! include include_dependency include_string
indexin insert! insertdims insorted instances intersect intersect! inv invmod invokelatest invperm invpermute!
isabspath isabstracttype isapprox isascii isassigned isbits isbitstype isblockdev ischardev iscntrl isconcretetype
isconst isdigit isdir isdirpath isdisjoint isdispatchtuple isempty isequal iseven isexecutable isfifo isfile isfinite
isfull isimmutable isinf isinteger isinteractive isless isletter islink islocked islowercase ismarked ismissing
ismount ismutable ismutabletype isnan isnothing isnumeric isodd isone isopen ispath isperm ispow2 isprimitivetype
isprint ispunct isqrt isreadable isreadonly isready isreal issetequal issetgid issetuid issocket issorted isspace
issticky isstructtype issubnormal issubset istaskdone istaskfailed istaskstarted istextmime isunordered isuppercase
isvalid iswritable isxdigit iszero iterate join joinpath keepat! keys keytype kill kron kron! last lastindex lcm
ldexp leading_ones leading_zeros length lock log log10 log1p log2 logrange lowercase lowercasefirst lpad lstat lstrip
ltoh ltruncate macroexpand map map! mapfoldl mapfoldr mapreduce mapslices mark match max maximum maximum! maxintfloat
memoryref merge merge! mergewith mergewith! methods min minimum minimum! minmax missing mkdir mkpath mktemp mktempdir
mod mod1 mod2pi modf modifyproperty! mtime muladd mv nameof names nand ncodeunits ndigits ndims nextfloat nextind
nextpow nextprod nonmissingtype nor normpath notify ntoh ntuple numerator objectid occursin oftype one ones oneunit
only open operm pairs parent parentindices parentmodule parse partialsort partialsort! partialsortperm
partialsortperm! pathof peek permute! permutedims permutedims! pi pipeline pkgdir pkgversion pointer
pointer_from_objref pop! popat! popdisplay popfirst! position powermod precision precompile prepend! prevfloat
prevind prevpow print println printstyled process_exited process_running prod prod! promote promote_rule
promote_shape promote_type propertynames push! pushdisplay pushfirst! put! pwd rad2deg rand randn range rationalize
read read! readavailable readbytes! readchomp readdir readeach readline readlines readlink readuntil real realpath
redirect_stderr redirect_stdin redirect_stdio redirect_stdout redisplay reduce reenable_sigint reim reinterpret
relpath rem rem2pi repeat replace replace! replaceproperty! repr reset reshape resize! rethrow retry reverse reverse!
reverseind rm rot180 rotl90 rotr90 round rounding rpad rsplit rstrip rtruncate run samefile schedule searchsorted
searchsortedfirst searchsortedlast sec secd sech seek seekend seekstart selectdim set_zero_subnormals setcpuaffinity
setdiff setdiff! setenv setindex! setprecision setproperty! setpropertyonce! setrounding show showable showerror sign
signbit signed significand similar sin sinc sincos sincosd sincospi sind sinh sinpi size sizehint! sizeof skip
skipchars skipmissing sleep something sort sort! sortperm sortperm! sortslices splat splice! split splitdir
splitdrive splitext splitpath sprint sqrt stack stacktrace startswith stat stderr stdin stdout step stride strides
string strip success sum sum! summary supertype swapproperty! symdiff symdiff! symlink systemerror take! tan tand
tanh tanpi task_local_storage tempdir tempname textwidth thisind time time_ns timedwait titlecase to_indices touch
trailing_ones trailing_zeros transcode transpose trues trunc truncate trylock tryparse typeintersect typejoin typemax
typemin unescape_string union union! unique unique! unlock unmark unsafe_copyto! unsafe_load unsafe_modify!
unsafe_pointer_to_objref unsafe_read unsafe_replace! unsafe_store! unsafe_string unsafe_swap! unsafe_trunc
unsafe_wrap unsafe_write unsigned uperm uppercase uppercasefirst valtype values vcat vec view wait waitall waitany
walkdir which widemul widen withenv write xor yield yieldto zero zeros zip | |> ~ ÷ π ℯ ∈ ∉ ∋ ∌ ∘ √ ∛ ∜ ∩ ∪ ≈ ≉ ≠ ≡ ≢
≤ ≥ ⊆ ⊇ ⊈ ⊉ ⊊ ⊋ ⊻ ⊼ ⊽`;

const setOf = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s/));
let core: ReadonlySet<string> | undefined;
let base: ReadonlySet<string> | undefined;

export const isCoreExport = (name: string): boolean => (core ??= setOf(CORE)).has(name);
export const isInBase = (name: string): boolean => (base ??= setOf(BASE)).has(name) || isCoreExport(name);
